function(sources_of result)
  list(TRANSFORM ARGN APPEND /*.c)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Compiles a file in as NAME and NAME_SIZE, so that the library needs no file of its own.
function(embed name file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${file})
  file(READ ${PROJECT_SOURCE_DIR}/${file} bytes HEX)
  string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes ${bytes})
  file(CONFIGURE OUTPUT ${name}.c @ONLY CONTENT
    "#include <stddef.h>\nconst char @name@[] = {@bytes@0};\nconst size_t @name@_SIZE = sizeof @name@ - 1;\n")
  set(embedded ${embedded} ${CMAKE_CURRENT_BINARY_DIR}/${name}.c PARENT_SCOPE)
endfunction()
embed(SCHEMA_TEXT rulebase/mullion.rng)
embed(CHEQUER_PNG rulebase/assets/textures/chequer.png)

# libmullion: one building, from rules to triangles. It needs neither GDAL nor Embree.
sources_of(engine_sources base match cga geom rulebase site derivation selection style control context
                          interpreter operations meshing pipeline api)
add_library(mullion_engine STATIC ${engine_sources} ${embedded})
set_target_properties(mullion_engine PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
target_include_directories(mullion_engine PUBLIC .)
target_link_libraries(mullion_engine PUBLIC PkgConfig::CORE Threads::Threads m)

add_library(libmullion SHARED $<TARGET_OBJECTS:mullion_engine>)
set_target_properties(libmullion PROPERTIES OUTPUT_NAME mullion EXPORT_NAME mullion
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(libmullion INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(libmullion PRIVATE PkgConfig::CORE Threads::Threads m)

sources_of(city_sources export explain check feature osm gis source render tiles)
add_library(mullion_city STATIC ${city_sources})
target_link_libraries(mullion_city PUBLIC mullion_engine PkgConfig::GIS PkgConfig::IMAGES embree
                                          meshoptimizer::meshoptimizer)
target_compile_definitions(mullion_city PRIVATE MULLION_EMBREE=${embree_VERSION_MAJOR})

sources_of(cli_sources cli)
file(GLOB studio_sources CONFIGURE_DEPENDS studio/*.c)
add_executable(mullion ${cli_sources} ${studio_sources})
target_link_libraries(mullion PRIVATE mullion_city PkgConfig::HTTP)

find_program(NPM npm)
if(MULLION_STUDIO AND NPM)
  add_subdirectory(studio/web)
  add_dependencies(mullion studio_pages)
elseif(MULLION_STUDIO)
  message(WARNING "npm was not found, so `mullion serve` will have no pages")
endif()

add_subdirectory(packaging)
