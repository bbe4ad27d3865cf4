#include "engine/io/workbooks/workbook_check.h"

#include "engine/core/error.h"
#include "engine/core/text.h"
#include "engine/io/workbooks/archive.h"

namespace dewline {
namespace {

/// False unless the part ends with the tag that closes its root.
bool countCells(const ByteSource& source, std::size_t& cells) {
    constexpr std::string_view cellEnd = "</c>";
    constexpr std::size_t tail = 64;
    std::string root;
    std::string text;
    std::string piece(1 << 16, '\0');
    for (std::size_t count = 0; (count = source(piece.data(), piece.size())) > 0;) {
        text.erase(0, text.size() - std::min(text.size(), tail));
        const std::size_t unseen = text.size() - std::min(text.size(), cellEnd.size() - 1);
        text.append(piece, 0, count);
        if (const std::size_t start = root.empty() ? text.find('<', 1) : std::string::npos;
            start != std::string::npos) {
            root = text.substr(start + 1, text.find_first_of(" >", start) - start - 1);
        }
        for (std::size_t at = unseen; (at = text.find(cellEnd, at)) != std::string::npos; ++at) {
            ++cells;
        }
    }
    return trimmed(text).ends_with("</" + root + ">");
}

} // namespace

bool isWholeWorkbook(const std::string& path, std::size_t cells) {
    try {
        Archive archive = Archive::atPath(path);
        std::size_t found = 0;
        for (const std::string& name : archive.names()) {
            if (!countCells(archive.open(name), found)) {
                return false;
            }
        }
        return found == cells;
    } catch (const Error&) {
        return false;
    }
}

} // namespace dewline
