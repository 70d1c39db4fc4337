// Builds a terrace of three houses on three threads, and says what each is made of.
#include <mullion.h>

#include <pthread.h>
#include <stdio.h>

enum { HOUSES = 3 };

typedef struct {
    const MullionDistrict *district;
    size_t index;
    MullionBuilding *building;
} Job;

static MullionDistrict *make_terrace(const MullionDatabase *database, const char *style) {
    static const char *const IDS[HOUSES] = {"west", "middle", "east"};
    static const double CORNERS[HOUSES][8] = {
        {0, 0, 9, 0, 9, 12, 0, 12}, {9, 0, 20, 0, 20, 12, 9, 12}, {20, 0, 28, 0, 28, 12, 20, 12}};
    static const size_t FOUR_POINTS = 4;
    MullionFootprint footprints[HOUSES];
    for (size_t i = 0; i < HOUSES; i++) {
        footprints[i] = mullion_default_footprint();
        footprints[i].id = IDS[i];
        footprints[i].coordinates = CORNERS[i];
        footprints[i].ring_sizes = &FOUR_POINTS;
        footprints[i].ring_count = 1;
    }
    footprints[1].goals = (const char *[]){"shop=true", "floors=5", NULL};

    MullionStreet street = mullion_default_street();
    street.coordinates = (const double[]){-20, -6, 50, -6};
    street.point_count = 2;

    MullionDistrictOptions options = mullion_default_district_options();
    options.footprints = footprints;
    options.footprint_count = HOUSES;
    options.streets = &street;
    options.street_count = 1;
    options.style = style;
    options.goals = (const char *[]){"floors=3..4", NULL};
    options.seed = 7;
    return mullion_district_create(database, &options);
}

static void *build(void *context) {
    Job *job = context;
    job->building = mullion_build(job->district, job->index, NULL);
    return NULL;
}

static bool describe(const MullionBuilding *building) {
    if (mullion_building_error(building)) {
        (void)fprintf(stderr, "%s\n", mullion_building_error(building));
        return false;
    }
    const MullionBuildingInfo *info = mullion_building_info(building);
    printf("%s: %s, %.1f m high, %zu triangles\n", info->id, info->style, info->height,
           info->triangle_count);
    for (size_t i = 0; i < info->mesh_count; i++) {
        // Here an engine would upload mesh->positions, normals, uvs and indices.
        const MullionMesh *mesh = mullion_building_mesh(building, i);
        printf("  %-8s %6zu triangles%s\n", mullion_role_name(mesh->role), mesh->triangle_count,
               mesh->material->texture ? ", textured" : "");
    }
    return true;
}

int main(int count, char **words) {
    MullionDatabase *database = mullion_database_load(NULL);
    MullionDistrict *district = make_terrace(database, count > 1 ? words[1] : "georgian");

    Job jobs[HOUSES];
    pthread_t threads[HOUSES];
    size_t started = 0;
    for (; started < HOUSES; started++) {
        jobs[started] = (Job){district, started, NULL};
        if (pthread_create(&threads[started], NULL, build, &jobs[started]) != 0) {
            break;
        }
    }
    bool done = started == HOUSES;
    for (size_t i = 0; i < started; i++) {
        pthread_join(threads[i], NULL);
        done &= describe(jobs[i].building);
        mullion_building_free(jobs[i].building);
    }
    mullion_district_free(district);
    mullion_database_free(database);
    return done ? 0 : 1;
}
