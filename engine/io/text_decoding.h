#pragma once

#include "engine/core/error.h"

namespace dewline {

struct DecodedText {
    std::string text;       ///< UTF-8, with \n line ends.
    bool isGuessed = false; ///< It has letters that another code page would have read otherwise.
};

/// Without an `encoding`: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or Windows-1252 if that gives
/// Western words. Anything else is an Error of the field "encoding".
DecodedText decode(std::string bytes, const std::string& encoding);

inline std::string decodeText(std::string bytes) {
    return decode(std::move(bytes), {}).text;
}

} // namespace dewline
