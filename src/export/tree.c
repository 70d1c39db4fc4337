// The --tree file: one line of JSON for each shape, parents before their children.
#include "base/json.h"
#include "export/openers.h"

typedef struct {
    Sink sink;
    StagedFile *file;
    Buffer json;
} Tree;

static void json_node(Buffer *json, const Building *building, size_t index) {
    const TreeNode *node = &building->tree.items[index];
    json_open(json, NULL, '{');
    json_string(json, "building", building->site->id);
    json_whole(json, "id", index);
    if (node->parent == NO_INDEX) {
        json_raw(json, "parent", "null");
    } else {
        json_whole(json, "parent", node->parent);
    }
    json_string(json, "symbol", node->symbol);
    json_string(json, "rule", node->rule ? node->rule->id : NULL);
    json_bool(json, "leaf", node->leaf);
    json_string(json, "role", role_name(node->role));
    json_whole(json, "row", node->cell.index[1]);
    json_whole(json, "col", node->cell.index[0]);
    json_whole(json, "layer", node->cell.index[2]);
    json_fixed_array(json, "origin", vec3_add(node->scope.frame.origin, building->site->origin).at,
                     3, 6);
    json_open(json, "axes", '[');
    for (int axis = 0; axis < 3; axis++) {
        json_fixed_array(json, NULL, node->scope.frame.axes[axis].at, 3, 9);
    }
    json_close(json, ']');
    json_fixed_array(json, "size", node->scope.size.at, 3, 6);
    buffer_add(json, "}\n");
}

static bool add(Sink *sink, const Building *building) {
    Tree *tree = (Tree *)sink;
    for (size_t i = 0; i < building->tree.count; i++) {
        json_node(&tree->json, building, i);
        staged_flush_buffer(tree->file, &tree->json);
    }
    return true;
}

Sink *tree_open(Staging *staging, const char *path) {
    StagedFile *file = staging_open(staging, path);
    if (!file) {
        return NULL;
    }
    Tree *tree = NEW(staging->arena, Tree);
    *tree = (Tree){{add, NULL}, file, {.arena = staging->arena}};
    return &tree->sink;
}
