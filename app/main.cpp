#include "app/cli/command_line.h"
#include "app/window/shell.h"

int main(int argc, char** argv) {
    return dewline::runCommandLine(argc, argv, [&](const std::string& file) { return dewline::runWindow(argv, file); });
}
