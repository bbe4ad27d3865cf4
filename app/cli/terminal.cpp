#include "app/cli/terminal.h"

#include <QString>

#include <cstdio>

#ifdef _WIN32
#include <windows.h>
// These need it to come first.
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#endif

namespace dewline {

Terminal::Terminal(int argc, char** argv) : _words(argv, argv + argc) {
#ifdef _WIN32
    if (wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &argc)) { // argv lacks what the code page lacks
        _words.clear();
        for (int i = 0; i < argc; ++i) {
            _words.push_back(QString::fromWCharArray(wide[i]).toStdString());
        }
        LocalFree(wide);
    }
    for (FILE* stream : {stdin, stdout}) { // in text mode, a piped workbook or picture would be damaged
        if (_fileno(stream) >= 0) {
            _setmode(_fileno(stream), _O_BINARY);
        }
    }
    _codePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
#endif
    for (std::string& word : _words) {
        _pointers.push_back(word.data());
    }
    _pointers.push_back(nullptr);
}

Terminal::~Terminal() {
    static_cast<void>(std::fflush(stdout));
#ifdef _WIN32
    SetConsoleOutputCP(_codePage);
#endif
}

} // namespace dewline
