#include "tests/bench/coolprop.h"

namespace dewline {

template <typename Result, typename... Arguments>
Result CoolProp::call(const char* function, Arguments... arguments) {
    QFunctionPointer& address = _functions[function];
    address = address != nullptr ? address : _library.resolve(function);
    if (address == nullptr) {
        throw Error(Cause::File, Message::literal(_library.errorString().toStdString()));
    }
    _error = 0;
    return reinterpret_cast<Result (*)(Arguments...)>(address)(arguments...);
}

CoolProp::CoolProp(const QString& path, const Refrigerant& refrigerant, const char* backend, const QString& tableFolder)
    : _library(path) {
    if (!tableFolder.isEmpty()) {
        call<void>("set_config_string", "ALTERNATIVE_TABLES_DIRECTORY", (tableFolder + "/").toUtf8().constData());
    }
    std::vector<std::string> names;
    for (const SubstancePointer& substance : refrigerant.components()) {
        names.push_back(substance->name);
    }
    _handle = call<long>("AbstractState_factory", backend, joined(names, "&").c_str(), &_error, _message.data(),
                         std::ssize(_message));
    if (_error == 0 && !refrigerant.isPure()) {
        call<void>("AbstractState_set_fractions", _handle, refrigerant.moleFractions().data(), std::ssize(names),
                   &_error, _message.data(), std::ssize(_message));
    }
    if (_error != 0) {
        throw Error(Cause::NotCovered, Message::literal(_message.data()));
    }
}

long CoolProp::indexOf(const char* function, const char* name) {
    const auto found = _indices.find(name);
    return found != _indices.end() ? found->second : _indices[name] = call<long>(function, name);
}

bool CoolProp::update(const char* pair, double first, double second) {
    const long index = indexOf("get_input_pair_index", pair);
    call<void>("AbstractState_update", _handle, index, first, second, &_error, _message.data(), std::ssize(_message));
    return _error == 0;
}

double CoolProp::output(const char* name) {
    return call<double>("AbstractState_keyed_output", _handle, indexOf("get_param_index", name), &_error,
                        _message.data(), std::ssize(_message));
}

} // namespace dewline
