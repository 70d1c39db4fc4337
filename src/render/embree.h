// Embree 3 or 4, whichever the build has found. They differ only in how a ray is traced.
#pragma once

#if MULLION_EMBREE >= 4

#include <embree4/rtcore.h>

static inline void embree_intersect(RTCScene scene, struct RTCRayHit *ray) {
    rtcIntersect1(scene, ray, NULL);
}

static inline void embree_test_occlusion(RTCScene scene, struct RTCRay *ray) {
    rtcOccluded1(scene, ray, NULL);
}

#else

#include <embree3/rtcore.h>

static inline void embree_intersect(RTCScene scene, struct RTCRayHit *ray) {
    struct RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcIntersect1(scene, &context, ray);
}

static inline void embree_test_occlusion(RTCScene scene, struct RTCRay *ray) {
    struct RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcOccluded1(scene, &context, ray);
}

#endif
