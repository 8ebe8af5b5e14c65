# Compiler settings and the helpers that every folder shares.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
# In a unity build each folder is one unit, so names that are local to a file must be unique in its folder.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
if(CMAKE_UNITY_BUILD)
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()
find_program(MOLD mold)
include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold JOINERY_MOLD_WORKS)
if(MOLD AND JOINERY_MOLD_WORKS)
    add_link_options(-fuse-ld=mold)
endif()

# Designated initialisers leave fields at their defaults on purpose. GCC 12 reports overlapping copies
# inside std::string that cannot happen (its bug 105329).
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -fno-semantic-interposition
                    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${JOINERY_WERROR}>:-Werror>)

# Sets `result` to the C++ files under `folder`.
function(joinery_sources result folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.hpp)
    set(${result} ${files} PARENT_SCOPE)
endfunction()
