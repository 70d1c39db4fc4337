#include "gis/raster/relief.h"

#include "base/number.h"

// In metres. A hole that is smaller is usual, such as where a building was taken out.
static const double SMALL_HOLE = 64;

static void scale_lattice(CellLattice *lattice, double scale) {
    *lattice = (CellLattice){vec2_scale(lattice->corner, scale), vec2_scale(lattice->across, scale),
                             vec2_scale(lattice->down, scale)};
}

static void complete(Raster *raster, const ReliefFrame *frame, Diagnostics *diagnostics) {
    const CrsFacts facts = raster->crs ? crs_facts(raster->crs) : (CrsFacts){0};
    const double unit = raster->crs ? facts.metres_per_z : frame->footprints->metres_per_z;
    if (raster->metres_per_unit == 0) {
        raster->metres_per_unit = unit;
        if (unit != 1 && !facts.is_vertical) {
            report_note(diagnostics, place_of_file(raster->name),
                        "states no unit of height, so it is taken to be %s m, as on its map; set "
                        "another with gdal_edit.py -units",
                        number_text(diagnostics->arena, unit));
        }
    }
    if (!raster->crs) {
        raster->crs = frame->footprints->chosen_crs;
        scale_lattice(&raster->lattice, frame->footprints->scale);
    }
    if (raster->is_eight_bit) {
        report_warning(diagnostics, place_of_file(raster->name),
                       "holds only whole numbers up to 255, as a hillshade does; they are taken as "
                       "heights, so check that it is an elevation model");
    }
}

static void place_points(const ReliefLayer *layer, Points *points) {
    if (layer->from_plane) {
        crs_transform_points(layer->from_plane, points);
    }
    for (size_t i = 0; layer->full_turn > 0 && i < points->count; i++) {
        points->items[i].x =
            layer->middle + remainder(points->items[i].x - layer->middle, layer->full_turn);
    }
}

void relief_layer_cells(const ReliefLayer *layer, Points *points) {
    place_points(layer, points);
    for (size_t i = 0; i < points->count; i++) {
        points->items[i] = lattice_cell(layer->pyramid.mosaic.lattice, points->items[i]);
    }
}

// Cells are measured at the origin, which all shards share.
static bool add_layer(Relief *relief, Raster *raster, CellLattice lattice,
                      const ReliefFrame *frame) {
    const RasterReader *reader = relief->cache.reader;
    PUSH(reader->arena, relief->layers, (ReliefLayer){{&relief->cache}});
    ReliefLayer *layer = &LAST(relief->layers);
    mosaic_add(reader->arena, &layer->pyramid.mosaic, raster, lattice);
    if (frame->plane) {
        layer->from_plane = crs_transformation(frame->plane, raster->crs);
        layer->full_turn = crs_facts(raster->crs).full_turn;
        layer->middle = frame->longitude / 360 * layer->full_turn;
    }
    Vec2 steps[] = {{0, 0}, {100, 0}, {0, 100}};
    relief_layer_cells(layer, &(Points){steps, COUNT_OF(steps)});
    layer->pyramid.cell_metres = 100 / sqrt(fabs(vec2_turn(steps[0], steps[1], steps[2])));
    return !frame->plane || layer->from_plane ||
           report_error(reader->diagnostics, place_of_file(raster->name),
                        "has a coordinate system that cannot be tied to the footprints'; give it "
                        "the right one with gdal_edit.py -a_srs EPSG:n");
}

// A raster in degrees is taken on the origin's side of the antimeridian, and one that goes round
// the Earth on both.
static bool add_raster(Relief *relief, Raster *raster, const ReliefFrame *frame) {
    const double turn = frame->plane ? crs_facts(raster->crs).full_turn : 0;
    const Vec2 middle =
        lattice_place(raster->lattice, (Vec2){raster->columns / 2.0, raster->rows / 2.0});
    const double turns = turn > 0 ? frame->longitude / 360 - middle.x / turn : 0;
    const bool goes_round = turn > 0 && fabs(middle.x - raster->lattice.corner.x) > 0.45 * turn;
    const double shifts[] = {round(turns), round(turns) + (turns > round(turns) ? 1 : -1)};
    for (int i = 0; i <= goes_round; i++) {
        CellLattice lattice = raster->lattice;
        lattice.corner.x += shifts[i] * turn;
        const bool has_joined = relief->layers.count &&
                                mosaic_add(relief->cache.reader->arena,
                                           &LAST(relief->layers).pyramid.mosaic, raster, lattice);
        if (!has_joined && !add_layer(relief, raster, lattice, frame)) {
            return false;
        }
    }
    return true;
}

bool relief_open(Relief *relief, RasterReader *reader, const Rasters *rasters,
                 const ReliefFrame *frame) {
    relief->cache.reader = reader;
    for (size_t i = 0; i < rasters->count; i++) {
        complete(rasters->items[i], frame, reader->diagnostics);
        if (progress_is_cancelled(reader->folder.progress) ||
            !add_raster(relief, rasters->items[i], frame)) {
            return false;
        }
    }
    return true;
}

void relief_close(Relief *relief) {
    for (size_t i = 0; i < relief->layers.count; i++) {
        OCTDestroyCoordinateTransformation(relief->layers.items[i].from_plane);
    }
    block_cache_free(&relief->cache);
    arena_free(&relief->scratch);
}

double relief_finest_cell(const Relief *relief) {
    double finest = INFINITY;
    for (size_t i = 0; i < relief->layers.count; i++) {
        finest = fmin(finest, relief->layers.items[i].pyramid.cell_metres);
    }
    return finest;
}

// Ever larger cells are asked, so that little is read where there is no hole.
static bool has_heights_near(const Pyramid *pyramid, Vec2 cell) {
    for (int level = 0; level < MOST_LEVELS; level++) {
        const CellIndex index = {level, (int64_t)floor(ldexp(cell.x, -level)),
                                 (int64_t)floor(ldexp(cell.y, -level))};
        if (pyramid_mean(pyramid, index).share > 0) {
            return true;
        }
        if (level && !(ldexp(pyramid->cell_metres, level) < SMALL_HOLE)) {
            break;
        }
    }
    return false;
}

bool relief_covers(Relief *relief, Vec2 point) {
    block_cache_trim(&relief->cache);
    for (size_t i = 0; i < relief->layers.count; i++) {
        const ReliefLayer *layer = &relief->layers.items[i];
        Vec2 cell = point;
        relief_layer_cells(layer, &(Points){&cell, 1});
        if (mosaic_holds(&layer->pyramid.mosaic, cell) && has_heights_near(&layer->pyramid, cell)) {
            return true;
        }
    }
    return false;
}
