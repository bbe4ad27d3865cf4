#pragma once

#include <string>
#include <vector>

namespace dewline {

/// Makes the program's arguments and standard streams UTF-8 for as long as it lives. Only Windows needs any of it.
class Terminal {
public:
    Terminal(int argc, char** argv);
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    ~Terminal();

    [[nodiscard]] int argc() const { return static_cast<int>(_words.size()); }
    [[nodiscard]] char** argv() { return _pointers.data(); }

private:
    std::vector<std::string> _words;
    std::vector<char*> _pointers;
    [[maybe_unused]] unsigned _codePage = 0; ///< The console's own, which it gets back.
};

} // namespace dewline
