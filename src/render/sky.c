#include "render/sky.h"

#include "render/noise.h"

static const vec3s ZENITH = {{0.13F, 0.27F, 0.6F}};
static const vec3s HAZE = {{0.66F, 0.73F, 0.82F}};
static const vec3s CLOUD = {{0.95F, 0.94F, 0.93F}};

vec3s sky_haze(void) {
    return HAZE;
}

// How much more air the sun shines through than from 30 degrees up, in thicknesses of the
// atmosphere. The 0.05 stands for the curve of the Earth.
static float extra_air(vec3s sun) {
    return fmaxf(1 / (sun.y + 0.05F) - 1 / 0.55F, 0);
}

vec3s sun_light(vec3s sun) {
    const float air = extra_air(sun);
    return (vec3s){
        {1.34F * expf(-0.015F * air), 1.23F * expf(-0.075F * air), 1.05F * expf(-0.17F * air)}};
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
    // A low sun tints the clouds, and the sky above the haze on its own side.
    const vec3s warmth = glms_vec3_div(sun_light(sun), sun_light((vec3s){{0, 1, 0}}));
    const float glow = 0.6F * fminf(extra_air(sun) / 5, 1);
    color = glms_vec3_lerp(color, warmth,
                           glow * (0.3F + toward_sun * toward_sun) *
                               glm_smoothstep(0, 0.04F, height) * expf(-5 * height));
    // Clouds lie on a level sheet, so they crowd together toward the horizon.
    const float reach = 1.6F / (height + 0.18F);
    const float density = layered_noise(direction.x * reach + 3.7F, direction.z * reach + 8.1F, 5);
    const float cover =
        glm_smoothstep(0.53F, 0.76F, density) * glm_smoothstep(0.01F, 0.16F, height);
    return glms_vec3_lerp(color, glms_vec3_lerp(CLOUD, warmth, glow), 0.85F * cover);
}
