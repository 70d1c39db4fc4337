#include "geom/loops.h"

#include "base/map.h"

typedef struct {
    Indices links;
    Points points;
    double area;
    uint32_t owner; // of a hole: its outer loop
} Loop;

typedef struct {
    Arena *arena;
    const Links *links;
    const Vec3 *vertices;
    Frame frame;
    bool *used;
    Map leaving;       // a vertex's first link
    uint32_t *sibling; // the next link that leaves the same vertex
} Chainer;

static Vec2 flat(const Chainer *chainer, uint32_t vertex) {
    return frame_flatten(&chainer->frame, chainer->vertices[vertex]);
}

static Vec2 direction(const Chainer *chainer, uint32_t link) {
    const Link *it = &chainer->links->items[link];
    return vec2_sub(flat(chainer, it->to), flat(chainer, it->from.vertex));
}

static void index_links(Chainer *chainer) {
    const Link *links = chainer->links->items;
    for (uint32_t i = (uint32_t)chainer->links->count; i-- > 0;) {
        chainer->used[i] = links[i].from.vertex == links[i].to;
        for (uint32_t back = map_get(&chainer->leaving, links[i].to);
             back != NO_INDEX && !chainer->used[i]; back = chainer->sibling[back]) {
            if (!chainer->used[back] && links[back].to == links[i].from.vertex) {
                chainer->used[i] = chainer->used[back] = true;
            }
        }
        chainer->sibling[i] = map_get(&chainer->leaving, links[i].from.vertex);
        map_put(chainer->arena, &chainer->leaving, links[i].from.vertex, i);
    }
}

// Where several links leave, the sharpest left turn keeps to the same region.
static uint32_t follow(const Chainer *chainer, uint32_t link, uint32_t start) {
    uint32_t best = NO_INDEX;
    for (uint32_t next = map_get(&chainer->leaving, chainer->links->items[link].to);
         next != NO_INDEX; next = chainer->sibling[next]) {
        if (chainer->used[next] && next != start) {
            continue;
        }
        const Vec2 back = vec2_scale(direction(chainer, link), -1);
        if (best == NO_INDEX || vec2_clockwise_angle(back, direction(chainer, next)) <
                                    vec2_clockwise_angle(back, direction(chainer, best))) {
            best = next;
        }
    }
    return best;
}

static bool trace_loop(Chainer *chainer, uint32_t start, Loop *loop) {
    uint32_t link = start;
    do {
        chainer->used[link] = true;
        PUSH(chainer->arena, loop->links, link);
        PUSH(chainer->arena, loop->points, flat(chainer, chainer->links->items[link].from.vertex));
        link = follow(chainer, link, start);
    } while (link != NO_INDEX && link != start);
    loop->area = ring_area(loop->points.items, loop->points.count);
    return link == start;
}

static bool is_hole(const Loop *loop) {
    return loop->area < -TINY * TINY * 1e4;
}

static uint32_t find_owner(const Loop *loops, size_t count, const Loop *hole) {
    const Vec2 probe = vec2_mix(hole->points.items[0], hole->points.items[1], 0.5);
    uint32_t owner = NO_INDEX;
    for (uint32_t i = 0; i < count; i++) {
        if (loops[i].area > -hole->area &&
            (owner == NO_INDEX || loops[i].area < loops[owner].area) &&
            ring_contains(loops[i].points.items, loops[i].points.count, probe)) {
            owner = i;
        }
    }
    return owner;
}

static void add_ring(MeshBuilder *builder, const Links *links, const Loop *loop) {
    mesh_add_ring(builder);
    for (size_t i = 0; i < loop->links.count; i++) {
        mesh_add_corner(builder, links->items[loop->links.items[i]].from);
    }
}

bool mesh_add_linked_faces(MeshBuilder *builder, const Links *links, Vec3 normal, Face like) {
    Arena *arena = builder->arena;
    Chainer chainer = {.arena = arena,
                       .links = links,
                       .vertices = builder->vertices.items,
                       .frame = frame_from(xyz(0, 0, 0), vec3_axis(0), normal, 2),
                       .used = NEW_UNSET(arena, bool, links->count),
                       .sibling = NEW_UNSET(arena, uint32_t, links->count)};
    index_links(&chainer);

    bool sound = true;
    ARRAY(Loop) loops = {0};
    for (uint32_t i = 0; i < links->count; i++) {
        Loop loop = {.owner = NO_INDEX};
        if (chainer.used[i]) {
            continue;
        }
        if (trace_loop(&chainer, i, &loop)) {
            PUSH(arena, loops, loop);
        } else {
            sound = false;
        }
    }
    for (size_t i = 0; i < loops.count; i++) {
        if (is_hole(&loops.items[i])) {
            loops.items[i].owner = find_owner(loops.items, loops.count, &loops.items[i]);
            sound &= loops.items[i].owner != NO_INDEX;
        }
    }
    for (size_t i = 0; i < loops.count; i++) {
        if (is_hole(&loops.items[i])) {
            continue;
        }
        mesh_add_face(builder, like);
        add_ring(builder, links, &loops.items[i]);
        for (size_t hole = 0; hole < loops.count; hole++) {
            if (loops.items[hole].owner == i) {
                add_ring(builder, links, &loops.items[hole]);
            }
        }
    }
    return sound;
}
