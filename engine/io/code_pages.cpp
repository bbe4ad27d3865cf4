#include "engine/io/code_pages.h"

#include "engine/core/text.h"

#include <charconv>
#include <map>

#ifdef _WIN32

#include <windows.h>

namespace dewline {

unsigned codePageOf(std::string_view encoding) {
    static const std::map<std::string, unsigned> named{{"gb18030", IsValidCodePage(54936) != 0 ? 54936 : 936},
                                                       {"gbk", 936},
                                                       {"gb2312", 936},
                                                       {"big5", 950},
                                                       {"shift_jis", 932},
                                                       {"euc-kr", 949},
                                                       {"koi8-r", 20866},
                                                       {"macintosh", 10000}};
    const std::string name = lowered(encoding);
    unsigned page = named.contains(name) ? named.at(name) : 0;
    for (const std::string_view prefix : {"windows-", "ibm", "cp"}) {
        if (name.starts_with(prefix)) {
            const char* end = name.data() + name.size();
            page = std::from_chars(name.data() + prefix.size(), end, page).ptr == end ? page : 0;
        }
    }
    return page != 0 && IsValidCodePage(page) != 0 ? page : 0;
}

std::optional<std::u16string> fromCodePage(std::string_view bytes, unsigned codePage) {
    std::wstring text(bytes.size(), L'\0'); // no character has more units than bytes
    const int size = static_cast<int>(bytes.size());
    const int used = MultiByteToWideChar(codePage, MB_ERR_INVALID_CHARS, bytes.data(), size, text.data(), size);
    return used > 0 || bytes.empty() ? std::optional(std::u16string(text.begin(), text.begin() + used)) : std::nullopt;
}

} // namespace dewline

#else

namespace dewline {

unsigned codePageOf(std::string_view /*encoding*/) {
    return 0;
}

std::optional<std::u16string> fromCodePage(std::string_view /*bytes*/, unsigned /*codePage*/) {
    return std::nullopt;
}

} // namespace dewline

#endif
