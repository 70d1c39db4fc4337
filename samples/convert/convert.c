// Turns a file of footprints into a model or a picture, as `mullion build IN -o OUT` does.
#include <mullion-io.h>
#include <stdio.h>

int main(int count, char **words) {
    if (count != 3) {
        (void)fputs("Usage: convert city.osm.pbf city.glb\n", stderr);
        return 2;
    }
    MullionDatabase *database = mullion_database_load(NULL);

    MullionSourceOptions input = mullion_default_source_options();
    input.paths = (const char *[]){words[1], NULL};
    MullionSource *source = mullion_source_read(database, &input);

    MullionDistrictOptions wishes = mullion_default_district_options();
    wishes.source = source;
    MullionDistrict *district = mullion_district_create(database, &wishes);

    MullionOutputOptions files = mullion_default_output_options();
    files.paths = (const char *[]){words[2], NULL};
    MullionOutput *output = mullion_write(district, &files);

    // An error of any step has been handed on to here.
    const bool failed = mullion_output_error(output);
    if (failed) {
        (void)fprintf(stderr, "%s\n", mullion_output_error(output));
    } else {
        printf("%zu buildings\n", mullion_output_summary(output, 0)->built);
    }
    mullion_output_free(output);
    mullion_district_free(district);
    mullion_source_free(source);
    mullion_database_free(database);
    return failed;
}
