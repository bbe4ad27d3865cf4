#include "engine/core/json.h"
#include "engine/core/text.h"

#include <cmath>

namespace dewline {

void JsonWriter::breakLine() {
    _text.append(1, '\n').append(2 * static_cast<std::size_t>(_depth), ' ');
}

void JsonWriter::separate() {
    if (_afterKey) {
        _afterKey = false;
        return;
    }
    if (!_first) {
        _text += ',';
    }
    if (_depth > 0 && _depth <= _lineDepth) {
        breakLine();
    } else if (!_first) {
        _text += ' ';
    }
    _first = false;
}

JsonWriter& JsonWriter::raw(std::string_view token) {
    separate();
    _text += token;
    return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
    raw({&bracket, 1});
    ++_depth;
    _first = true;
    return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
    if (--_depth < _lineDepth && !_first) {
        breakLine();
    }
    _text += bracket;
    _first = false;
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    value(name);
    _text += ": ";
    _afterKey = true;
    return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
    raw("\"");
    for (const char c : wellFormed(text)) {
        const auto code = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\') {
            _text.append(1, '\\').append(1, c);
        } else if (code < ' ') {
            _text.append(code < 16 ? "\\u000" : "\\u001").append(1, "0123456789abcdef"[code % 16]);
        } else {
            _text += c;
        }
    }
    _text += '"';
    return *this;
}

JsonWriter& JsonWriter::value(double number) {
    return std::isfinite(number) ? raw(allDigits(number)) : null();
}

} // namespace dewline
