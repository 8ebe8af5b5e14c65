find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport GLOBAL)
find_package(QCustomPlotQt6 REQUIRED GLOBAL)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET GLOBAL libgvc libcgraph)

set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
add_compile_options($<$<BOOL:${JOINERY_QUICK_UI}>:-O0> $<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)

add_library(joinery_ui_base INTERFACE)
target_include_directories(joinery_ui_base INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(joinery_ui_base INTERFACE QCUSTOMPLOT_USE_LIBRARY JOINERY_VERSION="${PROJECT_VERSION}")
target_link_libraries(joinery_ui_base INTERFACE joinery_exercise Qt6::Widgets Qt6::Svg Qt6::PrintSupport
                                                PkgConfig::GRAPHVIZ QCustomPlotQt6::QCustomPlotQt6)

# These two targets have no sources of their own, and CMake wants one.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
add_library(joinery_ui_headers OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
set_target_properties(joinery_ui_headers PROPERTIES AUTOMOC OFF)
target_link_libraries(joinery_ui_headers PRIVATE joinery_ui_base)
target_precompile_headers(joinery_ui_headers PRIVATE
    <algorithm> <functional> <map> <memory> <optional> <set> <span> <stop_token> <string> <variant> <vector>
    <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QFormLayout> <QHeaderView> <QKeyEvent> <QLabel>
    <QLineEdit> <QMenu> <QPainter> <QPainterPath> <QPushButton> <QSplitter> <QStackedWidget> <QStyledItemDelegate>
    <QTableWidget> <QTimer> <QToolButton> <QTreeWidget>)

add_library(joinery_ui STATIC ${PROJECT_BINARY_DIR}/empty.cpp)
set_target_properties(joinery_ui PROPERTIES AUTOMOC OFF)
target_link_libraries(joinery_ui PUBLIC joinery_ui_base)

# Each folder compiles its own moc files, so that a changed header rebuilds only a few of them.
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(FILTER folders EXCLUDE REGEX "\\.")
foreach(folder IN LISTS folders)
    joinery_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    if(sources)
        add_library(joinery_ui_${folder} OBJECT ${sources})
        target_link_libraries(joinery_ui_${folder} PRIVATE joinery_ui_base)
        target_precompile_headers(joinery_ui_${folder} REUSE_FROM joinery_ui_headers)
        target_sources(joinery_ui PRIVATE $<TARGET_OBJECTS:joinery_ui_${folder}>)
    endif()
endforeach()

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${resources}/icons/* ${resources}/examples/* ${resources}/lessons/*
     ${resources}/exercises/*)
if(embedded)
    qt_add_resources(joinery_ui resources PREFIX / BASE ${resources} FILES ${embedded})
endif()

add_executable(joinery main.cpp)
set_target_properties(joinery PROPERTIES AUTOMOC OFF)
target_link_libraries(joinery PRIVATE joinery_ui)

if(BUILD_TESTING)
    add_executable(joinery-window-bench ${PROJECT_SOURCE_DIR}/tests/ui_bench/window_bench.cpp)
    set_target_properties(joinery-window-bench PROPERTIES AUTOMOC OFF)
    target_link_libraries(joinery-window-bench PRIVATE joinery_ui)
endif()
