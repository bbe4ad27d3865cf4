#pragma once

#include "engine/core/message.h"

#include <exception>
#include <string>

namespace dewline {

enum class Cause {
    BadInput,     ///< The request itself is wrong: a name, a unit, a value that has no meaning.
    OutOfRange,   ///< The state lies outside the model's range, or does not exist.
    NotCovered,   ///< The model does not serve this fluid, phase or property.
    Ambiguous,    ///< The inputs do not fix one answer.
    NotConverged, ///< No answer passed the check against its inputs.
    File,         ///< A file cannot be read, written or understood.
    Cancelled,
    OutOfMemory,
    Internal, ///< A fault of the program itself.
};

/// Every failure of the engine.
class Error : public std::exception {
public:
    /// `field` is the key of the input to correct, where one is to blame.
    Error(Cause cause, Message message, std::string field = {});

    [[nodiscard]] Cause cause() const { return _cause; }
    [[nodiscard]] const Message& message() const { return _message; }
    [[nodiscard]] const std::string& field() const { return _field; }
    /// In English and SI.
    [[nodiscard]] const char* what() const noexcept override { return _english.c_str(); }

private:
    Cause _cause;
    Message _message;
    std::string _field;
    std::string _english;
};

/// Any exception as an Error that a user can be shown. An Error stays as it is.
Error asError(const std::exception& failure);

} // namespace dewline
