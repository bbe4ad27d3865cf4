#include "app/cli/command_line.h"

int main(int argc, char** argv) {
    return dewline::runCommandLine(argc, argv, [&](const std::string&) { return 0; });
}
