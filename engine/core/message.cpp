#include "engine/core/message.h"

#include <algorithm>
#include <atomic>
#include <cmath>

namespace dewline {
namespace {

std::atomic<Message::Translator> chosenTranslator = nullptr;

} // namespace

Message::Message() = default;
Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

// Clang 16 crashes on the defaulted form, since a Message holds Messages.
bool Message::operator==(const Message& other) const {
    return _pattern == other._pattern && _text == other._text && _arguments == other._arguments &&
           _quantity == other._quantity && _isQuantity == other._isQuantity;
}

void Message::addArgument(Message argument) {
    _arguments.push_back(std::move(argument));
}

void Message::setTranslator(Translator translator) {
    chosenTranslator = translator;
}

Message Message::literal(std::string_view text) {
    Message message;
    message._text = text;
    return message;
}

Message Message::number(double value, int digits) {
    const double scale =
        value == 0 ? 1 : std::pow(10.0, std::max(0.0, digits - 1 - std::floor(std::log10(std::abs(value)))));
    return from(std::round(value * scale) / scale);
}

Message Message::list(std::vector<Message> items, std::string_view separator) {
    if (items.empty()) {
        return {};
    }
    Message message = literal(separator);
    message._arguments = std::move(items);
    return message;
}

Message Message::list(const std::vector<std::string>& items, std::string_view separator) {
    Messages literals(items.size());
    std::transform(items.begin(), items.end(), literals.begin(), literal);
    return list(std::move(literals), separator);
}

std::string Message::render(const QuantityWriter& write, Language language) const {
    if (_isQuantity) {
        return write(_quantity);
    }
    std::string result;
    if (_pattern.empty()) {
        for (std::size_t i = 0; i < _arguments.size(); ++i) {
            result += (i > 0 ? _text : "") + _arguments[i].render(write, language);
        }
        return _arguments.empty() ? _text : result;
    }
    const Translator translate = language == Language::User ? chosenTranslator.load() : nullptr;
    const std::string pattern = translate != nullptr ? translate(_pattern.data()) : std::string(_pattern);
    // One pass, so that a '%1' inside an argument stays as the user typed it.
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && index < _arguments.size()) {
            result += _arguments[index].render(write, language);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

void addOnce(Messages& messages, const Messages& more) {
    for (const Message& message : more) {
        if (std::find(messages.begin(), messages.end(), message) == messages.end()) {
            messages.push_back(message);
        }
    }
}

} // namespace dewline
