#pragma once

#include "engine/core/error.h"

#include <memory>

class QFileDevice;

namespace dewline {

inline constexpr std::size_t largestFile = 200'000'000;

/// A whole file, or standard input for "-". One larger than largestFile is refused before it is read.
std::string readFile(const std::string& path);

/// In lower case, without the dot.
std::string extensionOf(std::string_view path);
std::string fileNameOf(std::string_view path);
/// The file's name without its extension.
std::string stemOf(std::string_view path);

/// Runs `read`, and puts the file's name in front of any complaint.
template <typename Read>
auto naming(const std::string& path, const Read& read) {
    try {
        return read();
    } catch (const Error& error) {
        throw Error(error.cause(), Message::list({Message::literal(fileNameOf(path)), error.message()}, ": "),
                    error.field());
    }
}

/// The file appears whole on commit(), or not at all: until then any old one is untouched.
class OutputFile {
public:
    /// An empty path, or "-", is standard output.
    explicit OutputFile(const std::string& path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    std::string _path;
    std::unique_ptr<QFileDevice> _file;
};

void writeFile(const std::string& path, std::string_view bytes);

} // namespace dewline
