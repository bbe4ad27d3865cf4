#include "engine/io/text_decoding.h"

#include "engine/core/text.h"
#include "engine/io/code_pages.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace dewline {
namespace {

QByteArrayView viewOf(std::string_view bytes) {
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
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

QString fromWindows1252(std::string_view bytes) {
    static constexpr std::u16string_view unlikeLatin1 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(viewOf(bytes));
    for (QChar& character : text) {
        const std::size_t offset = character.unicode() - std::size_t{0x80};
        character = offset < unlikeLatin1.size() ? QChar(unlikeLatin1[offset]) : character;
    }
    return text;
}

bool isAsciiLetter(QChar character) {
    return character.unicode() < 0x80 && character.isLetter();
}

/// In Western text, what is not ASCII comes singly or in pairs: letters within a word, and a few signs.
bool isWesternRun(QStringView run, bool touchesWord) {
    static const QString signs = QStringLiteral("\u00a0°º²³¹µ·‘’“”„–—…€×±");
    const auto isSign = [](QChar one) { return signs.contains(one); };
    const auto isLetter = [&](QChar one) { return one.isLetter() && !isSign(one); };
    if (std::ranges::all_of(run, isSign) || run.size() == 1) {
        return run.size() <= 4;
    }
    const bool isBrokenUtf8 = (run[0] == u'Â' || run[0] == u'Ã') && run[1].unicode() < 0xC0;
    return touchesWord && !isBrokenUtf8 && run.size() <= 3 && std::ranges::count_if(run, isLetter) <= 2 &&
           std::ranges::all_of(run, [&](QChar one) {
               return isSign(one) || isLetter(one) || one == u'¿' || one == u'«' || one == u'»';
           });
}

DecodedText asWestern(std::string_view bytes) {
    const QString text = fromWindows1252(bytes);
    const auto isAscii = [](QChar one) { return one.unicode() < 0x80; };
    bool isWestern = bytes.find_first_of("\x81\x8d\x8f\x90\x9d") == std::string_view::npos; // unused in that code page
    bool isGuessed = false;
    for (const QChar* at = text.begin(); isWestern && (at = std::find_if_not(at, text.end(), isAscii)) != text.end();) {
        const QChar* end = std::find_if(at, text.end(), isAscii);
        const bool follows = at != text.begin() && isAsciiLetter(at[-1]);
        const bool precedes = end != text.end() && isAsciiLetter(*end);
        isWestern = isWesternRun({at, end}, follows || precedes);
        isGuessed =
            isGuessed || end - at > 1 || !(*at == u'°' || *at == u'µ' || *at == u'²' || (*at == u'³' && !precedes));
        at = end;
    }
    if (!isWestern) {
        throw Error(
            Cause::Ambiguous,
            Message::tr("It is neither UTF-8 nor Western European text; name its encoding with --encoding, such "
                        "as gbk, big5, shift_jis or windows-1251."),
            "encoding");
    }
    return {text.toStdString(), isGuessed};
}

std::string asNamed(std::string_view bytes, const std::string& encoding) {
    QStringDecoder decoder(encoding.c_str(), QStringConverter::Flag::Stateless);
    const unsigned codePage = codePageOf(encoding);
    if (!decoder.isValid() && codePage == 0) {
        throw Error(Cause::BadInput, Message::tr("The encoding “%1” is unknown.", excerpt(encoding)), "encoding");
    }
    const QString text = codePage != 0 ? QString::fromStdU16String(fromCodePage(bytes, codePage).value_or(u"\ufffd"))
                                       : QString(decoder.decode(viewOf(bytes)));
    if ((codePage == 0 && decoder.hasError()) || text.contains(QChar::ReplacementCharacter)) {
        throw Error(Cause::File, Message::tr("It is not text in the encoding %1.", excerpt(encoding)), "encoding");
    }
    return text.toStdString();
}

std::string withPlainLineEnds(std::string bytes) {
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

} // namespace

DecodedText decode(std::string bytes, const std::string& encoding) {
    DecodedText result;
    if (!encoding.empty()) {
        result.text = asNamed(bytes, encoding);
    } else if (const auto wide = wideEncodingOf(bytes)) {
        result.text = QString(QStringDecoder(*wide).decode(viewOf(bytes))).toStdString();
    } else if (viewOf(bytes).isValidUtf8() || withPlainLineEnds(bytes).empty()) { // which refuses what is no text
        result.text = std::move(bytes);
    } else {
        result = asWestern(bytes);
    }
    result.text = withPlainLineEnds(std::move(result.text));
    return result;
}

} // namespace dewline
