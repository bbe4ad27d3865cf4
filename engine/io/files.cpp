#include "engine/io/files.h"

#include "engine/core/text.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cstdio>

namespace dewline {
namespace {

[[noreturn]] void refuseAsLarge(const std::string& path) {
    throw Error(Cause::File, Message::tr("%1 is larger than %2 MB, the most that can be read; split it.", path,
                                         largestFile / 1'000'000));
}

/// A path that stands for a file which the program already has open, such as /dev/stdout, must not be replaced.
bool namesOpenFile(QFileInfo target) {
    constexpr int mostLinks = 40;
    for (int link = 0; link < mostLinks; ++link) {
        const QString path = target.absoluteFilePath();
        if (path.startsWith("/dev/fd/") || path.startsWith("/proc/") || !target.isSymLink()) {
            return path.startsWith("/dev/fd/") || path.startsWith("/proc/");
        }
        target = QFileInfo(target.symLinkTarget());
    }
    return false;
}

} // namespace

std::string readFile(const std::string& path) {
    QFile file(QString::fromStdString(path));
    const auto fail = [&] {
        throw Error(Cause::File, Message::tr("%1 cannot be read: %2.", path, file.errorString().toStdString()));
    };
    if (!(path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly))) {
        fail();
    }
    if (static_cast<std::size_t>(file.size()) > largestFile) {
        refuseAsLarge(path);
    }
    std::string bytes;
    bytes.reserve(static_cast<std::size_t>(file.size()) + 1);
    std::vector<char> buffer(1 << 16);
    for (qint64 count = 1; count != 0;) { // a pipe has no size beforehand
        count = file.read(buffer.data(), std::ssize(buffer));
        if (count < 0) {
            fail();
        }
        if (bytes.append(buffer.data(), static_cast<std::size_t>(count)).size() > largestFile) {
            refuseAsLarge(path);
        }
    }
    return bytes;
}

std::string fileNameOf(std::string_view path) {
#ifdef _WIN32
    constexpr std::string_view separators = "/\\:";
#else
    constexpr std::string_view separators = "/"; // a name may hold the others
#endif
    return std::string(path.substr(path.find_last_of(separators) + 1));
}

std::string stemOf(std::string_view path) {
    const std::string name = fileNameOf(path);
    return name.substr(0, name.rfind('.'));
}

std::string extensionOf(std::string_view path) {
    const std::string name = fileNameOf(path);
    const std::size_t dot = name.rfind('.');
    return dot == std::string::npos ? "" : lowered(name.substr(dot + 1));
}

OutputFile::OutputFile(const std::string& path) : _path(path) {
    const QFileInfo target(QString::fromStdString(path));
    if (path.empty() || path == "-" || path == "/dev/stdout") {
        auto standard = std::make_unique<QFile>();
        standard->open(stdout, QIODevice::WriteOnly);
        _file = std::move(standard);
        _path = "stdout";
    } else if (namesOpenFile(target)) {
        _file = std::make_unique<QFile>(target.filePath());
        if (!_file->open(QIODevice::Append)) {
            fail();
        }
    } else if (target.exists() && !target.isFile()) { // a device or a pipe must not be replaced by a file
        _file = std::make_unique<QFile>(target.filePath());
    } else {
        _file = std::make_unique<QSaveFile>(target.filePath());
    }
    if (!_file->isOpen() && !_file->open(QIODevice::WriteOnly)) {
        fail();
    }
}

OutputFile::~OutputFile() = default;

void OutputFile::fail() const {
    throw Error(Cause::File, Message::tr("%1 cannot be written: %2.", _path, _file->errorString().toStdString()));
}

void OutputFile::write(std::string_view bytes) {
    if (_file->write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes)) {
        fail();
    }
}

void OutputFile::commit() {
    auto* saved = qobject_cast<QSaveFile*>(_file.get());
    if (!_file->flush() || (saved != nullptr && !saved->commit())) {
        fail();
    }
}

void writeFile(const std::string& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace dewline
