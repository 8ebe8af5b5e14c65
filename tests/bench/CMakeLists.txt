find_package(benchmark REQUIRED)

add_executable(joinery-bench engine_bench.cpp ../support/terms.cpp)
target_include_directories(joinery-bench PRIVATE ..)
target_link_libraries(joinery-bench PRIVATE joinery_analysis benchmark::benchmark)
set_target_properties(joinery-bench PROPERTIES AUTOMOC OFF)
