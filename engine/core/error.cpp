#include "engine/core/error.h"

#include "engine/core/text.h"

#include <array>
#include <new>

namespace dewline {
namespace {

std::string inSi(Quantity quantity) {
    static constexpr std::array<const char*, dimensionCount> symbols{
        "",      "",      " %",       " K",   " K", " Pa",   " Pa",   " kg/m³", " m³/kg",  " J/kg", " J/(kg K)", " m/s",
        " K/Pa", " Pa s", " W/(m K)", " N/m", " W", " kg/s", " m³/s", " J/m³",  " kg/mol", " W/K",  " W"};
    return shortDigits(quantity.value, 7) + symbols.at(static_cast<std::size_t>(quantity.dimension));
}

} // namespace

Error::Error(Cause cause, Message message, std::string field)
    : _cause(cause), _message(std::move(message)), _field(std::move(field)),
      _english(_message.render(inSi, Message::Language::English)) {}

Error asError(const std::exception& failure) {
    if (const auto* error = dynamic_cast<const Error*>(&failure)) {
        return *error;
    }
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return {Cause::OutOfMemory, Message::tr("There is not enough memory for this; ask for less at a time.")};
    }
    return {Cause::Internal, Message::tr("This could not be done because of a fault in Dewline (%1); please report it.",
                                         excerpt(failure.what()))};
}

} // namespace dewline
