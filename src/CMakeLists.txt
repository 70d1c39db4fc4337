function(sources_of result)
  list(TRANSFORM ARGN APPEND /*.c)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# The schema is compiled in, so that the library needs no file of its own.
set(schema ${PROJECT_SOURCE_DIR}/rulebase/mullion.rng)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${schema})
file(READ ${schema} bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes ${bytes})
file(CONFIGURE OUTPUT schema_text.c CONTENT "const char SCHEMA_TEXT[] = {@bytes@0};\n" @ONLY)

# libmullion: one building, from rules to triangles. It needs neither GDAL nor Embree.
sources_of(engine_sources base match cga geom rulebase derive export api)
add_library(mullion_engine STATIC ${engine_sources} ${CMAKE_CURRENT_BINARY_DIR}/schema_text.c)
set_target_properties(mullion_engine PROPERTIES OUTPUT_NAME mullion)
target_include_directories(mullion_engine PUBLIC .)
target_link_libraries(mullion_engine PUBLIC PkgConfig::CORE Threads::Threads m)

sources_of(city_sources check gis render city)
add_library(mullion_city STATIC ${city_sources})
target_link_libraries(mullion_city PUBLIC mullion_engine PkgConfig::GIS PkgConfig::IMAGES embree)

sources_of(cli_sources cli)
file(GLOB studio_sources CONFIGURE_DEPENDS studio/*.c)
add_executable(mullion ${cli_sources} ${studio_sources})
target_compile_definitions(mullion PRIVATE MULLION_VERSION="${PROJECT_VERSION}"
                                           MULLION_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(mullion PRIVATE mullion_city PkgConfig::HTTP)

find_program(NPM npm)
if(MULLION_STUDIO AND NPM)
  add_subdirectory(studio/web)
  add_dependencies(mullion studio_pages)
elseif(MULLION_STUDIO)
  message(WARNING "npm was not found, so `mullion serve` will have no pages")
endif()
