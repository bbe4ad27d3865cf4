#pragma once

#include "engine/core/dimension.h"

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace dewline {

/// Words for the user. The language and the units are chosen only when they are shown.
class Message {
public:
    enum class Language { User, English };
    /// Gives a pattern in the user's language. It may be called from any thread.
    using Translator = std::string (*)(const char* pattern);
    using QuantityWriter = std::function<std::string(Quantity)>;

    // Defined out of line: a message holds messages, and inlining its copies costs every file seconds to compile.
    Message();
    Message(const Message& other);
    Message(Message&& other) noexcept;
    Message& operator=(const Message& other);
    Message& operator=(Message&& other) noexcept;
    ~Message();

    /// `pattern` is a string literal with %1 to %9. The function's name lets Qt Linguist find it.
    template <typename... Arguments>
    static Message tr(const char* pattern, const Arguments&... arguments) {
        Message message;
        message._pattern = pattern;
        (message.addArgument(from(arguments)), ...);
        return message;
    }

    /// Sets how Language::User is worded, for the whole program. Until then, or with null, that is English too.
    static void setTranslator(Translator translator);

    /// Text that is never translated, such as a name that the user typed.
    static Message literal(std::string_view text);
    /// Rounded to so many significant digits, with the user's decimal sign.
    static Message number(double value, int digits);
    static Message list(std::vector<Message> items, std::string_view separator = ", ");
    static Message list(const std::vector<std::string>& items, std::string_view separator = ", ");

    [[nodiscard]] bool empty() const { return _pattern.empty() && _text.empty() && _arguments.empty() && !_isQuantity; }
    [[nodiscard]] std::string render(const QuantityWriter& write, Language language) const;

    bool operator==(const Message& other) const;

private:
    void addArgument(Message argument);

    template <typename Argument>
    static Message from(const Argument& argument) {
        if constexpr (std::is_same_v<Argument, Message>) {
            return argument;
        } else if constexpr (std::is_same_v<Argument, Quantity>) {
            Message message;
            message._quantity = argument;
            message._isQuantity = true;
            return message;
        } else if constexpr (std::is_integral_v<Argument>) {
            return literal(std::to_string(argument));
        } else if constexpr (std::is_floating_point_v<Argument>) {
            return from(Quantity{argument, Dimension::None});
        } else {
            return literal(argument);
        }
    }

    std::string_view _pattern;
    std::string _text; ///< Literal text, or a list's separator.
    std::vector<Message> _arguments;
    Quantity _quantity;
    bool _isQuantity = false;
};

using Messages = std::vector<Message>;

/// Appends those of `more` that `messages` does not hold yet.
void addOnce(Messages& messages, const Messages& more);

} // namespace dewline
