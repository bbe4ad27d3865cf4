#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace dewline {

/// Windows's own decoders, since Qt is usually built without ICU there. Zero for an unknown name, and on other systems.
unsigned codePageOf(std::string_view encoding);
/// Empty if the bytes are not text in that code page.
std::optional<std::u16string> fromCodePage(std::string_view bytes, unsigned codePage);

} // namespace dewline
