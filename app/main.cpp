#include "app/cli/command_line.h"
#include "app/cli/terminal.h"
#include "app/window/shell.h"

int main(int argc, char** argv) {
    dewline::Terminal terminal(argc, argv);
    return dewline::runCommandLine(terminal.argc(), terminal.argv(),
                                   [&](const std::string& file) { return dewline::runWindow(terminal.argv(), file); });
}
