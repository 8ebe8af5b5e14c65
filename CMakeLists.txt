cmake_minimum_required(VERSION 3.25)
project(Joinery VERSION 1.0.0 DESCRIPTION "An explorer for term rewriting systems" LANGUAGES CXX)

option(JOINERY_WERROR "Treat warnings as errors" OFF)
option(JOINERY_QUICK_UI "Leave the window unoptimised, so that it compiles faster" OFF)
option(JOINERY_SPLIT_ENGINE "Compile the engine file by file, even in a unity build" OFF)
option(JOINERY_FUZZ "Build the fuzzer of the readers, which needs Clang" OFF)

include(cmake/Toolchain.cmake)
include(CTest)

add_subdirectory(src)
add_subdirectory(ui)
add_subdirectory(translations)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
include(cmake/Install.cmake)
