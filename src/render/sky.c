#include "render/sky.h"

#include "render/noise.h"

static const vec3s ZENITH = {{0.13F, 0.27F, 0.6F}};
static const vec3s HAZE = {{0.66F, 0.73F, 0.82F}};
static const vec3s CLOUD = {{0.95F, 0.94F, 0.93F}};

vec3s sky_haze(void) {
    return HAZE;
}

vec3s sun_light(void) {
    return (vec3s){{1.34F, 1.23F, 1.05F}};
}

vec3s sky_light(vec3s direction) {
    return glms_vec3_lerp((vec3s){{0.5F, 0.53F, 0.58F}}, (vec3s){{0.27F, 0.33F, 0.46F}},
                          fmaxf(direction.y, 0));
}

vec3s sky_seen(vec3s direction, vec3s sun) {
    const float height = fmaxf(direction.y, 0);
    const float toward_sun = fmaxf(glms_vec3_dot(direction, sun), 0);
    vec3s color = glms_vec3_lerp(ZENITH, HAZE, expf(-3.2F * height));
    color = glms_vec3_adds(color, 0.25F * powf(toward_sun, 8));
    // Clouds lie on a level sheet, so they crowd together toward the horizon.
    const float reach = 1.6F / (height + 0.18F);
    const float density = layered_noise(direction.x * reach + 3.7F, direction.z * reach + 8.1F, 5);
    const float cover =
        glm_smoothstep(0.53F, 0.76F, density) * glm_smoothstep(0.01F, 0.16F, height);
    return glms_vec3_lerp(color, CLOUD, 0.85F * cover);
}
