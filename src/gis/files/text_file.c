#include "gis/files/text_file.h"

#include "base/encoding.h"

#include <string.h>

static const char MARK[] = "\xef\xbb\xbf";

static const char *after_mark(const char *text) {
    return text + (text_starts_with(text, MARK) ? strlen(MARK) : 0);
}

const char *text_file_head(Arena *arena, Contents head) {
    const char *encoding = encoding_stated(arena, head);
    const char *decoded = encoding ? text_to_utf8(arena, head, encoding) : NULL;
    if (!decoded && strlen(head.bytes) < head.size) {
        return NULL;
    }
    const char *text = after_mark(decoded ? decoded : head.bytes);
    // Binary files often start like UTF-16, but soon give themselves away by control characters.
    const bool is_text = (*text || head.size <= strlen(MARK)) &&
                         !text[strcspn(text, "\1\2\3\4\5\6\7\16\17\20\21\22\23\24")];
    return is_text || (!decoded && strchr(text, '\n')) ? text : NULL;
}

typedef struct {
    bool is_not_utf8, has_lone_returns;
} Findings;

static size_t examine(void *context, Arena *scratch, Contents piece, bool is_last) {
    (void)scratch;
    Findings *findings = context;
    // The last character of a piece may be cut.
    const size_t end = is_last ? piece.size : piece.size - 4;
    size_t at = 0;
    while (at < end) {
        const char *c = piece.bytes + at;
        const size_t size = (unsigned char)*c < 0x80 ? 1 : utf8_character_size(c);
        if (!size) {
            findings->is_not_utf8 = true;
            return END_OF_SCAN;
        }
        findings->has_lone_returns |= *c == '\r' && c[1] != '\n';
        at += size;
    }
    return at;
}

typedef struct {
    Spool *spool;
    const char *encoding;
    bool has_begun, follows_return;
} Decoding;

// A declaration would still name the old encoding, and may have nothing before it.
static const char *write_start(Spool *spool, const char *text) {
    static const char DECLARATION[] = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
    const char *first = text_skip_space(after_mark(text));
    const char *end = text_starts_with(first, "<?xml ") ? strstr(first, "?>") : NULL;
    if (!end) {
        return after_mark(text);
    }
    spool_write(spool, DECLARATION, strlen(DECLARATION));
    return end + 2;
}

static size_t decode(void *context, Arena *scratch, Contents piece, bool is_last) {
    Decoding *decoding = context;
    Buffer decoded = {.arena = scratch};
    const size_t used = buffer_add_decoded(&decoded, piece, decoding->encoding, is_last);
    char *text = buffer_text(&decoded);
    const char *in = decoding->has_begun ? text : write_start(decoding->spool, text);
    decoding->has_begun = true;
    size_t size = 0;
    for (; in < text + decoded.bytes.count; in++) {
        const char c = *in;
        if (c != '\n' || !decoding->follows_return) {
            text[size++] = (char)(c == '\r' ? '\n' : c);
        }
        decoding->follows_return = c == '\r';
    }
    return spool_write(decoding->spool, text, size) ? used : END_OF_SCAN;
}

// Parsers of XML refuse space before the declaration, and one that wrongly says UTF-16.
static bool has_awkward_start(const char *text) {
    const char *first = text_skip_space(text);
    const char *sixteen = strstr(first, "-16");
    return text != after_mark(text) ||
           (text_starts_with(first, "<?xml") &&
            (first != text || (sixteen && sixteen < strchr(first, '>'))));
}

bool text_file_decode(Spool *spool, StoredFile *file, bool *is_guessed) {
    const Contents head = stored_piece(spool->arena, file, 0, 256);
    const char *encoding = encoding_stated(spool->arena, head);
    Findings findings = {0};
    if (!encoding && !spool_scan(spool, file, examine, &findings)) {
        return false;
    }
    *is_guessed = findings.is_not_utf8;
    encoding = findings.is_not_utf8 ? ENCODING_GUESSED : encoding;
    if (!encoding && !findings.has_lone_returns && !has_awkward_start(head.bytes)) {
        return true;
    }
    if (encoding && !encoding_check(file->name, encoding, spool->diagnostics)) {
        return false;
    }
    Decoding decoding = {spool, encoding ? encoding : "UTF-8", false, false};
    spool_begin(spool, file->name);
    return spool_scan(spool, file, decode, &decoding) && spool_finish(spool, file);
}
