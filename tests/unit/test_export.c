#include "base/encoding.h"
#include "export/openers.h"
#include "testing.h"

static void a_glb_past_4_gib_is_refused_and_the_old_one_stays(void) {
    const Building building = run("extrude(1) split(x) { '0.01: split(z) { '0.01: A }* }*");
    const char *path = write_file("city.glb", "old");
    Staging staging = {arena, diagnostics};
    Sink *sink = glb_open(&staging, path);
    // The bytes are counted, but need no disk.
    for (size_t i = 0; i < staging.files.count; i++) {
        CHECK(freopen("/dev/null", "wb", staging.files.items[i]->stream) != NULL);
    }
    // A cube has 24 vertices of 24 bytes, and 36 indices of 4.
    const size_t fitting = UINT32_MAX / (10000 * (24 * 24 + 36 * 4));
    size_t added = 0;
    while (added < 2 * fitting && sink->add(sink, &building)) {
        added++;
    }
    staging_discard(&staging);
    CHECK_EQUAL(added, fitting);
    CU_ASSERT_FATAL(diagnostics->errors == 1);
    CHECK_HAS(LAST(diagnostics->list).message, "lower `lod`");
    const char *text = NULL;
    CU_ASSERT_FATAL(file_read_text(arena, path, &text, diagnostics));
    CHECK_TEXT(text, "old");
}

SUITE(export, false, TEST(a_glb_past_4_gib_is_refused_and_the_old_one_stays));
