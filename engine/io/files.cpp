#include "engine/io/files.h"

#include "engine/core/text.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <cstdio>

namespace dewline {
namespace {

QByteArrayView viewOf(std::string_view bytes) {
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

[[noreturn]] void refuseAsLarge(const std::string& path) {
    throw Error(Cause::File, Message::tr("%1 is larger than %2 MB, the most that can be read; split it.", path,
                                         largestFile / 1'000'000));
}

std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view bytes) {
    const auto marked = QStringConverter::encodingForData(viewOf(bytes));
    if (marked && *marked != QStringConverter::Utf8) {
        return marked;
    }
    std::array<std::size_t, 2> zeros{};
    const std::string_view start = bytes.substr(0, 2000);
    for (std::size_t i = 0; i < start.size(); ++i) {
        zeros.at(i % 2) += start[i] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) <= start.size() / 4) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

std::string fromWindows1252(std::string_view bytes) {
    static constexpr std::u16string_view unlikeLatin1 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(viewOf(bytes));
    for (QChar& character : text) {
        const std::size_t offset = character.unicode() - std::size_t{0x80};
        character = offset < unlikeLatin1.size() ? QChar(unlikeLatin1[offset]) : character;
    }
    return text.toStdString();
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

std::string decodeText(std::string bytes) {
    if (const auto encoding = wideEncodingOf(bytes)) {
        bytes = QString(QStringDecoder(*encoding).decode(viewOf(bytes))).toStdString();
    } else if (!viewOf(bytes).isValidUtf8()) {
        bytes = fromWindows1252(bytes);
    }
    while (!bytes.empty() && (bytes.back() == '\x1a' || bytes.back() == '\0')) { // DOS's end mark, and padding
        bytes.pop_back();
    }
    if (bytes.find('\0') != std::string::npos) {
        throw Error(Cause::File, Message::tr("It is not a text file; save it as CSV or as .xlsx."));
    }
    std::size_t kept = 0;
    for (std::size_t i = bytes.starts_with("\ufeff") ? 3 : 0; i < bytes.size(); ++i) {
        if (bytes[i] != '\r' || bytes[i + 1] != '\n') {
            bytes[kept++] = bytes[i] == '\r' ? '\n' : bytes[i];
        }
    }
    bytes.resize(kept);
    return bytes;
}

std::string fileNameOf(std::string_view path) {
    return std::string(path.substr(path.find_last_of('/') + 1));
}

std::string extensionOf(std::string_view path) {
    const std::string name = fileNameOf(path);
    const std::size_t dot = name.rfind('.');
    return dot == std::string::npos ? "" : lowered(name.substr(dot + 1));
}

OutputFile::OutputFile(const std::string& path) : _path(path) {
    const QFileInfo target(QString::fromStdString(path));
    if (path.empty()) {
        auto standard = std::make_unique<QFile>();
        standard->open(stdout, QIODevice::WriteOnly);
        _file = std::move(standard);
        _path = "stdout";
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
