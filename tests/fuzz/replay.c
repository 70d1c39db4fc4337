// Runs a target on each file that is named, without libFuzzer.
#include "base/file.h"
#include "fuzz.h"

int main(int count, char **words) {
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena};
    require(count > 1);
    for (int i = 1; i < count; i++) {
        Contents contents;
        require(file_read(&arena, words[i], &contents, &diagnostics));
        LLVMFuzzerTestOneInput((const uint8_t *)contents.bytes, contents.size);
    }
    arena_free(&arena);
    return 0;
}
