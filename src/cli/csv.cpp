#include "cli/csv.hpp"

namespace joinery::cli {
namespace {

/// In many countries a spreadsheet splits at semicolons, so what follows one is guarded like the start of a cell.
std::string csvCell(std::string_view text) {
    std::string cell;
    bool atStart = true;
    for (char byte : text) {
        if (static_cast<unsigned char>(byte) < ' ')
            byte = ' ';
        if (atStart && std::string_view("=+-@").find(byte) != std::string_view::npos)
            cell += '\'';
        atStart = byte == ';' || (atStart && (byte == ' ' || byte == '"'));
        cell.append(byte == '"' ? 2 : 1, byte);
    }
    return cell.find_first_of(",;\"") == std::string::npos ? cell : '"' + cell + '"';
}

} // namespace

std::string csvLine(std::span<const std::string> cells) {
    std::string line;
    for (const std::string& cell : cells)
        line += (&cell == cells.data() ? "" : ",") + csvCell(cell);
    return line + "\r\n";
}

} // namespace joinery::cli
