#pragma once

#include <concepts>
#include <type_traits>

namespace joinery {

/// What a search calls for each solution; true ends the search. It only refers to the callable, so it costs no
/// allocation and must not outlive it.
class Visit {
public:
    template <class Callable>
        requires(!std::same_as<Callable, Visit>)
    Visit(const Callable& callable)
        : callable_(&callable),
          call_([](const void* self) -> bool { return (*static_cast<const Callable*>(self))(); }) {}

    bool operator()() const { return call_(callable_); }

private:
    const void* callable_;
    bool (*call_)(const void*);
};

} // namespace joinery
