#include "engine/io/imports/mix_file.h"

#include "engine/io/files.h"
#include "engine/io/text_decoding.h"
#include "engine/refrigerants/spellings.h"
#include "engine/units/parsing.h"

#include <cmath>

namespace dewline {
namespace {

/// A remark may follow it after an exclamation mark.
std::string contentOf(const std::string& line) {
    return std::string(trimmed(line.substr(0, line.find('!'))));
}

[[noreturn]] void refuseLine(std::size_t index) {
    throw Error(Cause::File, Message::tr("Line %1 is not as a REFPROP .MIX file has it.", index + 1));
}

} // namespace

Refrigerant readMixFile(std::string bytes, const Catalogue& catalogue) {
    const std::vector<std::string> lines = split(decodeText(std::move(bytes)), '\n');
    const auto numberIn = [&](std::size_t index) {
        const std::string text =
            index < lines.size() ? replaced(lowered(contentOf(lines[index])), "d", "e") : ""; // as in Fortran
        const std::optional<double> number = readNumber(text, DecimalSign::Point);
        if (!number) {
            refuseLine(index);
        }
        return *number;
    };
    const double stated = numberIn(2);
    if (stated < 1 || stated > 100 || stated != std::floor(stated)) {
        refuseLine(2);
    }
    const auto count = static_cast<std::size_t>(stated);
    SpelledBlend blend{{}, {}, Basis::Mole, contentOf(lines[0])};
    for (std::size_t i = 0; i < count; ++i) {
        blend.amounts.push_back(numberIn(3 + count + i));
        const std::string path = contentOf(lines[3 + i]);
        blend.names.push_back(path.substr(path.find_last_of("/\\") + 1));
    }
    return catalogue.blendOf(blend);
}

} // namespace dewline
