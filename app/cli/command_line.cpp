#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/export/pictures.h"
#include "app/language.h"
#include "engine/io/files.h"

#include <CLI/CLI.hpp>
#include <QApplication>

namespace dewline {
namespace {

constexpr int couldNotCompute = 1;
constexpr int badUsage = 2;

std::vector<Option> sharedOptions() {
    using Takes = Option::Takes;
    return {
        {"model", "reference (default), geos3c, srk, pr, sw, hsds, ism, erk, bwr, or a model file; srk, pr and sw take "
                  "+alpha3, +translated; cubics take +k:R32/R125=0.01"},
        {"reference", "Reference state: iir, ashrae or nbp"},
        {"mole", "Shares in a composition are molar", Takes::Nothing},
        {"units", "metric (default: °C, bar, kJ/kg), si, ip (°F, psia, Btu/h) or us (°F, psig and inHg vacuum, Btu/h "
                  "and tons, kW, EER, the ASHRAE zero)"},
        {"unit", "One quantity's unit, such as p=kPa or heat=TR; power= serves heat too, unless that has its own",
         Takes::Values},
        {"gauge", "Show gauge pressures", Takes::Nothing},
        {"molar", "Show molar properties", Takes::Nothing},
        {"atmosphere", "The zero of gauge pressures (101.325kPa)"},
        {"gwp", "GWP scale: default (the EU list, with its gaps filled from AR4 or AR6), eu, ar4, ar5 or ar6"},
        {"format", "text (default), csv or json"},
        {"output", "Write to this file, or - for standard output; its extension picks the format: txt, csv, tsv, json, "
                   "xlsx, pdf, svg, png, h, py"},
        {"size", "Of a picture: a5, a4, a3, a2, a1, letter, legal, tabloid, or pixels such as 1920x1080"},
        {"table", "In a PDF, the tables in place of the picture", Takes::Nothing},
        {"separator", "In CSV: , ; | or tab"},
        {"decimal", "The decimal sign in CSV: . or ,"},
        {"sheet", "The one sheet of a workbook to read, by name or number"},
        {"encoding", "Of a table that is neither UTF-8 nor Western, such as gbk, big5, shift_jis or windows-1251"},
        {"threads", "The most threads to use (all cores)"},
        {"language", "Of messages: en, de, es or zh_CN (the system's)"},
    };
}

void declare(CLI::App& app, const std::vector<Option>& options, const std::string& group, Arguments& arguments) {
    for (const Option& option : options) {
        const std::string names = (option.name == "output" ? "-o,--" : "--") + option.name;
        const auto store = [&arguments, name = option.name](const std::vector<std::string>& values) {
            arguments.options[name] = values;
            return true;
        };
        if (option.takes == Option::Takes::Nothing) {
            app.add_flag_callback(
                   names, [store] { store({""}); }, option.help)
                ->group(group);
        } else {
            app.add_option(names, CLI::callback_t(store), option.help)
                ->type_name("VALUE")
                ->group(group)
                ->multi_option_policy(option.takes == Option::Takes::Values ? CLI::MultiOptionPolicy::TakeAll
                                                                            : CLI::MultiOptionPolicy::Throw);
        }
    }
}

void refuseIdleOptions(const Command& command, const Arguments& arguments) {
    if (command.name != "batch" && !arguments.has("data") && !arguments.has("map")) {
        arguments.forbid("sheet");
        arguments.forbid("encoding");
    }
    if (formatOf(arguments) != "csv") {
        arguments.passOver({"separator", "decimal"});
    }
    if (!isPictureFormat(formatOf(arguments))) {
        arguments.forbid("size");
    } else if (formatOf(arguments) == "pdf" && arguments.has("size") && !pictureSizeOf(arguments).isPaper) {
        throw Error(Cause::BadInput, Message::tr("A PDF takes a size of paper, such as a4, and no pixels."), "size");
    }
}

int run(const Command& command, Arguments& arguments, char** argv) {
    int argc = 1;
    std::unique_ptr<QCoreApplication> application;
    Units units;
    try {
        qputenv("QT_LOGGING_RULES", "default.warning=false"); // such as Qt's remark on a locale that is not UTF-8
        if (isPictureFormat(formatOf(arguments))) {           // drawing needs fonts and widgets, but no display
#ifdef Q_OS_LINUX // elsewhere the system's own platform needs none, and the offscreen one has no fonts
            qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
            application = std::make_unique<QApplication>(argc, argv);
        } else {
            application = std::make_unique<QCoreApplication>(argc, argv);
        }
        useLanguage(QString::fromStdString(arguments.text("language")));
        units = arguments.units();
        refuseIdleOptions(command, arguments);
        setThreadCount(
            arguments.has("threads") ? static_cast<int>(std::min<std::size_t>(arguments.count("threads", 1), 256)) : 0);
        try {
            return command.run(arguments);
        } catch (const Error&) {
            units = arguments.units(); // by now it knows the fluid's molar mass
            throw;
        }
    } catch (const std::exception& failure) {
        const Error error = asError(failure);
        tell(error.message(), units);
        return error.cause() == Cause::BadInput ? badUsage : couldNotCompute;
    }
}

} // namespace

int runCommandLine(int argc, char** argv, const std::function<int(const std::string&)>& openWindow) {
    const std::vector<Command> commands{fluidsCommand(), infoCommand(),  stateCommand(),     batchCommand(),
                                        tableCommand(),  chartCommand(), cycleCommand(),     compareCommand(),
                                        findCommand(),   leakCommand(),  deviationCommand(), fitCommand(),
                                        exportCommand()};
    Arguments arguments;
    std::string file;
    CLI::App app("Dewline: charts, states and cycles of refrigerants. Without a command it opens the window.",
                 "dewline");
    app.set_version_flag("--version", programName());
    app.add_option("FILE.dewline", file, "A session to open in the window");
    app.require_subcommand(0, 1);
    app.footer("Values carry their unit: -10C, 14F, 3.5bar, 50psig. A .dewline file may stand for any FLUID. "
               "“dewline COMMAND --help” describes a command.");
    declare(app, sharedOptions(), "Options of every command", arguments);
    for (const Command& command : commands) {
        CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
        subcommand->add_option("ARGUMENTS", arguments.words, command.words);
        declare(*subcommand, command.options, "Options", arguments);
        declare(*subcommand, sharedOptions(), "Options of every command", arguments);
    }
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() == 0) {
            return app.exit(error);
        }
        const bool mistypedCommand = !file.empty() && extensionOf(file) != "dewline";
        if (!mistypedCommand) {
            tell(Message::literal(std::string(error.what()) + "; see --help."), Units());
            return badUsage;
        }
    }
    std::vector<std::string> names;
    for (const Command& command : commands) {
        if (app.got_subcommand(command.name) && file.empty()) {
            return run(command, arguments, argv);
        }
        names.push_back(command.name);
    }
    if ((!file.empty() && extensionOf(file) != "dewline") || !arguments.options.empty() ||
        !app.get_subcommands().empty()) {
        tell(Message::tr("Give a .dewline file by itself, or one of these commands: %1.", Message::list(names)),
             Units());
        return badUsage;
    }
    return openWindow(file);
}

} // namespace dewline
