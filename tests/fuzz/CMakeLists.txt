# Each folder of inputs/ names a target, which replays them as a test. With MULLION_FUZZ, which needs
# clang, libFuzzer drives it.
file(GLOB names CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/inputs inputs/*)
foreach(name ${names})
  add_executable(fuzz_${name} ${name}.c entry.c)
  target_link_libraries(fuzz_${name} PRIVATE mullion_io)
  if(MULLION_FUZZ)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${name} PRIVATE replay.c)
  endif()
  file(GLOB inputs CONFIGURE_DEPENDS inputs/${name}/*)
  add_test(NAME fuzz_${name} COMMAND fuzz_${name} ${inputs})
endforeach()
