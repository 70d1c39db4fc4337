// Colours, textures and the other properties of a material.
#include "derivation/memo.h"
#include "operations/operation.h"

void use_material(const Call *call, const Material *material) {
    Derivation *derivation = call->run->derivation;
    const uint64_t key = memo_key(
        MEMO_MATERIAL, NULL,
        hash_number(hash_number(material_hash(material), material->tile[0]), material->tile[1]));
    const Material *known = memo_get(derivation, key);
    call->shape->material =
        known ? known : memo_put(derivation, key, CLONE(call->arena, Material, material, 1));
}

static void color(const Call *call) {
    Material material = *call->shape->material;
    double opacity = number_or(call, 3, material.opacity);
    material.color =
        call->count == 1 ? color_at(call, 0, &opacity) : color_from_channels(vector_at(call, 0).at);
    material.opacity = (float)clamped(opacity, 0, 1);
    use_material(call, &material);
}

// Names the path that a .cga file reads back.
static const char TEXTURE_PATH;

static Value get_texture(const Call *call) {
    const Value *path = shape_binding(call->shape, &TEXTURE_PATH);
    const Texture *own = call->shape->material->texture;
    return path ? *path : value_of_text(own ? own->name : "");
}

static void texture(const Call *call) {
    Material material = *call->shape->material;
    material.texture = *text_at(call, 0) ? asset_at(call, 0, ASSET_TEXTURE)->texture : NULL;
    const double width = number_or(call, 1, material.tile[0]);
    material.tile[1] =
        (float)clamped(number_or(call, 2, call->count == 2 ? width : material.tile[1]), 1e-3, 1e6);
    material.tile[0] = (float)clamped(width, 1e-3, 1e6);
    if (call->run->rule->is_cga) {
        shape_bind(call->arena, call->shape, (Binding){&TEXTURE_PATH, call->arguments[0]});
    }
    use_material(call, &material);
}

static void forget_texture_path(const Call *call) {
    if (shape_binding(call->shape, &TEXTURE_PATH)) {
        shape_bind(call->arena, call->shape, (Binding){&TEXTURE_PATH, value_of_text("")});
    }
}

static void whole_material(const Call *call) {
    forget_texture_path(call);
    Material material = DEFAULT_MATERIAL;
    double opacity = 1;
    material.color = color_at(call, 0, &opacity);
    material.opacity = (float)opacity;
    material.roughness = (float)clamped(number_or(call, 1, material.roughness), 0, 1);
    material.metallic = (float)clamped(number_or(call, 2, 0), 0, 1);
    use_material(call, &material);
}

static void reset_material(const Call *call) {
    forget_texture_path(call);
    call->shape->material = &DEFAULT_MATERIAL;
}

static void emissive(const Call *call) {
    Material material = *call->shape->material;
    material.emissive = color_at(call, 0, NULL);
    use_material(call, &material);
}

// A channel of the emitted light is GLOW more.
enum { RED, GREEN, BLUE, GLOW, OPACITY = 2 * GLOW, ROUGHNESS, METALLIC };

static float *share_of(Material *material, int which) {
    float *const shares[] = {&material->opacity, &material->roughness, &material->metallic};
    return shares[which - OPACITY];
}

static void set_share(const Call *call) {
    Material material = *call->shape->material;
    const int which = call->builtin->variant;
    if (which >= OPACITY) {
        *share_of(&material, which) = (float)clamped(number_at(call, 0), 0, 1);
    } else {
        Rgb *rgb = which < GLOW ? &material.color : &material.emissive;
        double channels[] = {color_channel(*rgb, RED), color_channel(*rgb, GREEN),
                             color_channel(*rgb, BLUE)};
        channels[which % GLOW] = number_at(call, 0);
        *rgb = color_from_channels(channels);
    }
    use_material(call, &material);
}

static Value get_share(const Call *call) {
    Material material = *call->shape->material;
    const int which = call->builtin->variant;
    return value_of_number(
        which >= OPACITY
            ? *share_of(&material, which)
            : color_channel(which < GLOW ? material.color : material.emissive, which % GLOW));
}

static Value get_color(const Call *call) {
    return value_of_text(color_text(call->arena, call->shape->material->color));
}

#define SHARE(name, which, help)                                                                   \
    {                                                                                              \
        name, "share", help, set_share, get_share, TYPE_NUMBER, .flags = BUILTIN_PROPERTY,         \
                                                                .variant = (which)                 \
    }

static const Builtin ROWS[] = {
    {"color", "color:text", "Sets the colour: #rrggbb, #rrggbboo with opacity, or a CSS name.",
     color},
    {"color", "red, green, blue, opacity?", "The same, from sRGB shares of 0 to 1.", color},
    {"material", "color:text, roughness?, metallic?",
     "Starts a new material, without a texture (0.9, 0).", whole_material},
    {"resetMaterial", "", "Goes back to plain white.", reset_material},
    {"texture", "path:text, width?, height?",
     "Multiplies the colour by a PNG or JPEG, or by none for \"\". Faces without UVs repeat it "
     "every so many metres.",
     texture, .flags = BUILTIN_TEXTURE},
    {"material.color.rgb", "color:text", "The colour.", color, get_color, TYPE_TEXT,
     .flags = BUILTIN_PROPERTY},
    {"material.colormap", "path:text", "The texture.", texture, get_texture, TYPE_TEXT,
     .flags = BUILTIN_PROPERTY | BUILTIN_TEXTURE},
    {"material.emissive.rgb", "color:text", "Light that the surface gives off.", emissive,
     .flags = BUILTIN_PROPERTY},
    SHARE("material.color.r", RED, "The colour's red."),
    SHARE("material.color.g", GREEN, "The colour's green."),
    SHARE("material.color.b", BLUE, "The colour's blue."),
    SHARE("material.emissive.r", GLOW + RED, "The red of its light."),
    SHARE("material.emissive.g", GLOW + GREEN, "Its green."),
    SHARE("material.emissive.b", GLOW + BLUE, "Its blue."),
    SHARE("material.color.a", OPACITY, "The same as material.opacity."),
    SHARE("material.opacity", OPACITY, "From 0, invisible, to 1."),
    SHARE("material.roughness", ROUGHNESS, "From 0, a mirror's finish, to 1."),
    SHARE("material.metallic", METALLIC, "1 for bare metal."),
};

FAMILY(MATERIAL_FAMILY, "Materials", ROWS, 0);
