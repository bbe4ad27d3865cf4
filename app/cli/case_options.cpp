#include "app/cli/commands.h"
#include "engine/io/files.h"

namespace dewline {
namespace {

Session sessionOf(Arguments& arguments, const std::string& word, bool withCycle) {
    const Refrigerant fluid = arguments.fluid(word);
    Session session = isSessionFile(word) ? *arguments.session() : Session{.fluid = fluid, .basis = arguments.basis()};
    session.model = arguments.model();
    session.reference = arguments.reference();
    session.units = arguments.units();
    session.chart.showsCycle = withCycle || (arguments.session() != nullptr && arguments.session()->chart.showsCycle);
    std::vector<Refrigerant> fluids{fluid};
    if (session.chart.showsCycle) {
        const Duty duty = dutyOf(arguments);
        session.cycle = duty.spec;
        session.upperFluid = duty.upper ? fluids.emplace_back(*duty.upper) : session.upperFluid;
    }
    arguments.requirePairsIn(fluids);
    if (!isSessionFile(word) || withCycle) {
        prepare(fluid, session.model, session.reference);
    }
    return session;
}

std::string caseName(const std::string& word, const Session& session) {
    return isSessionFile(word) ? stemOf(word) : session.fluid.name();
}

} // namespace

Results resultsOf(Arguments& arguments, bool withCycle, const std::function<void(Session&)>& adjust) {
    const Arguments fresh = arguments;
    const std::vector<std::string> words = arguments.words;
    arguments.fluid(words.front()); // the first word sets the units, and a file the cycle of the names after it
    Session session;
    std::vector<Case> cases;
    for (const std::string& word : words) {
        Arguments own = isSessionFile(word) ? fresh : arguments;
        session = sessionOf(own, word, withCycle);
        if (words.size() > 1 && !isSessionFile(word) && session.chart.showsCycle &&
            Duty{session.cycle}.needsBaseline() &&
            session.fluid != (cases.empty() ? session.fluid : cases.front().fluid)) {
            throw Error(Cause::BadInput, Message::tr("Pressures, readings and a map hold for one fluid only; “dewline "
                                                     "compare” carries them over to others."));
        }
        cases.push_back({caseName(word, session), session.fluid, session.model, session.cycle, session.upperFluid});
    }
    if (words.size() > 1) {
        session.cases.assign(cases.begin(), cases.end() - 1);
        session.units = arguments.units();
    }
    adjust(session);
    Results results = evaluate(session);
    results.presentName = words.size() > 1 ? cases.back().name : std::string();
    for (const CaseResult& one : results.cases) {
        if (words.size() > 1 && withCycle && one.cycle.error) {
            throw Error(one.cycle.error->cause(), Message::tr("%1: %2", one.kept.name, one.cycle.error->message()));
        }
    }
    return results;
}

} // namespace dewline
