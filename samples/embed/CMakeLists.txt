cmake_minimum_required(VERSION 3.20)
project(terrace LANGUAGES C)

find_package(mullion 1.0 REQUIRED)
find_package(Threads REQUIRED)

add_executable(terrace terrace.c)
target_link_libraries(terrace PRIVATE mullion::mullion Threads::Threads)
