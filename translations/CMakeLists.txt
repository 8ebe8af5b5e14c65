find_package(Qt6 6.4 REQUIRED COMPONENTS Core LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
set_source_files_properties(${sources} PROPERTIES OUTPUT_LOCATION ${CMAKE_CURRENT_BINARY_DIR})
qt6_add_translation(catalogues ${sources} OPTIONS -silent)

add_library(joinery_translations STATIC ${PROJECT_BINARY_DIR}/empty.cpp)
target_link_libraries(joinery_translations PRIVATE Qt6::Core)
qt_add_resources(joinery_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
target_link_libraries(joinery_ui PUBLIC joinery_translations)
