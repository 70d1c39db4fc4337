cmake_minimum_required(VERSION 3.20)
project(convert LANGUAGES C)

find_package(mullion 1.1 REQUIRED)

add_executable(convert convert.c)
target_link_libraries(convert PRIVATE mullion::mullion-io)
