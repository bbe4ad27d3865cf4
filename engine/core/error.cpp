#include "engine/core/error.h"

#include "engine/core/text.h"

#include <array>

namespace dewline {
namespace {

std::string inSi(Quantity quantity) {
    static constexpr std::array<const char*, dimensionCount> symbols{
        "",     "",      " %",    " K",       " K",   " Pa", " Pa",   " kg/m³", " m³/kg", " J/kg",  " J/(kg K)",
        " m/s", " K/Pa", " Pa s", " W/(m K)", " N/m", " W",  " kg/s", " m³/s",  " J/m³",  " kg/mol"};
    return shortDigits(quantity.value, 7) + symbols.at(static_cast<std::size_t>(quantity.dimension));
}

} // namespace

Error::Error(Cause cause, Message message, std::string field)
    : _cause(cause), _message(std::move(message)), _field(std::move(field)),
      _english(_message.render(inSi, Message::Language::English)) {}

} // namespace dewline
