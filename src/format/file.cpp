#include "format/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <system_error>

namespace joinery {
namespace {

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0)
            close(number_);
    }

    int number() const { return number_; }

private:
    int number_;
};

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

ReadError unreadable() {
    return {{JOINERY_PHRASE("File", "The file cannot be read: %1."), {lastSystemError()}}};
}

Message unwritable() {
    return {JOINERY_PHRASE("File", "The file cannot be written: %1."), {lastSystemError()}};
}

Read<std::string> readAll(int descriptor, std::size_t limit) {
    if (struct stat status{}; fstat(descriptor, &status) == 0 && std::size_t(status.st_size) > limit)
        return tooLarge(limit);
    std::string bytes;
    std::array<char, 1 << 16> buffer;
    while (const ssize_t count = read(descriptor, buffer.data(), buffer.size())) {
        if (count < 0 && errno != EINTR)
            return unreadable();
        bytes.append(buffer.data(), std::size_t(std::max<ssize_t>(count, 0)));
        if (bytes.size() > limit)
            return tooLarge(limit);
    }
    return bytes;
}

bool writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(descriptor, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(std::size_t(std::max<ssize_t>(count, 0)));
    }
    return true;
}

} // namespace

ReadError tooLarge(std::size_t limit) {
    return {
        {JOINERY_PHRASE("File", "The file is larger than %1 MB, which is the limit."), {std::to_string(limit >> 20)}}};
}

Read<std::string> readFile(const std::filesystem::path& path, std::size_t limit) {
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    return file.number() < 0 ? unreadable() : readAll(file.number(), limit);
}

Read<std::string> readStandardInput(std::size_t limit) {
    return readAll(STDIN_FILENO, limit);
}

std::optional<Message> writeFile(const std::filesystem::path& path, std::string_view bytes) {
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    // `/dev/stdout` may name a file that the shell has opened to append to, or that has output in it already.
    for (const int output : {STDOUT_FILENO, STDERR_FILENO})
        if (struct stat stream{};
            exists && fstat(output, &stream) == 0 && stream.st_dev == old.st_dev && stream.st_ino == old.st_ino)
            return writeAll(output, bytes) ? std::nullopt : std::optional(unwritable());
    if (exists && !S_ISREG(old.st_mode)) {
        // A pipe or a device is written to, never replaced.
        const Descriptor stream(open(path.c_str(), O_WRONLY | O_CLOEXEC));
        return stream.number() >= 0 && writeAll(stream.number(), bytes) ? std::nullopt : std::optional(unwritable());
    }
    if (exists && access(path.c_str(), W_OK) != 0)
        return unwritable();

    // The new file is made beside the one that a link points at, so that the link stays and renaming is one step.
    std::error_code ignored;
    const std::filesystem::path target = exists ? std::filesystem::canonical(path, ignored) : path;
    static std::atomic<unsigned> saves = 0;
    const std::filesystem::path temporary =
        target.parent_path() / (".joinery-" + std::to_string(getpid()) + '-' + std::to_string(saves++) + ".tmp");
    const Descriptor file(open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (file.number() < 0)
        return unwritable();
    if (exists)
        fchmod(file.number(), old.st_mode & 0777);
    if (writeAll(file.number(), bytes) && fsync(file.number()) == 0 && rename(temporary.c_str(), target.c_str()) == 0)
        return std::nullopt;
    Message failure = unwritable();
    unlink(temporary.c_str());
    return failure;
}

} // namespace joinery
