// Times the installed SDSL for SdslRace, which writes one command on each line and reads one line back:
//
//   build NAME FILE      builds a structure of the symbols in FILE, and prints its size in bits
//   run NAME QUERY FILE  answers the queries in FILE, and prints the thread's CPU time in ns and the sum of the answers
//
// A file has the number of values and their width in bits, as 64-bit words, and then the packed values.
// Those of a file of queries are pairs: a symbol, and a position or a j. The answers follow Relscope's conventions.
#include <ctime>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <sdsl/bit_vectors.hpp>
#include <sdsl/wavelet_trees.hpp>
#include <string>

using namespace sdsl;

static int_vector<> read_values(const std::string& file) {
    std::ifstream in(file, std::ios::binary);
    in.exceptions(std::ios::failbit);
    uint64_t header[2];
    in.read(reinterpret_cast<char*>(header), sizeof header);
    int_vector<> values(header[0], 0, header[1]);
    in.read(reinterpret_cast<char*>(values.data()), values.capacity() / 8);
    return values;
}

// A bitmap with rank, and select of both bits.
template <class Rank>
struct Bitmap {
    bit_vector bits;
    Rank ranks;
    select_support_mcl<1> ones;
    select_support_mcl<0> zeros;

    explicit Bitmap(const int_vector<>& values) : bits(values.size()) {
        std::copy(values.data(), values.data() + bits.capacity() / 64, bits.data());
        util::init_support(ranks, &bits);
        util::init_support(ones, &bits);
        util::init_support(zeros, &bits);
    }
    uint64_t bytes() const {
        return size_in_bytes(bits) + size_in_bytes(ranks) + size_in_bytes(ones) + size_in_bytes(zeros);
    }
    uint64_t access(uint64_t i) const { return bits[i]; }
    uint64_t rank(uint64_t bit, uint64_t i) const { return bit ? ranks.Rank::rank(i + 1) : i + 1 - ranks.Rank::rank(i + 1); }
    uint64_t select(uint64_t bit, uint64_t j) const { return bit ? ones.select(j) : zeros.select(j); }
};

// A wavelet tree or matrix, with SDSL's default supports. Its symbols are bytes if the width is 8.
template <class Tree, uint8_t width = 0>
struct String {
    Tree tree;

    explicit String(const int_vector<>& values) {
        int_vector<width> symbols(values.size(), 0, values.width());
        std::copy(values.begin(), values.end(), symbols.begin());
        construct_im(tree, symbols);
    }
    uint64_t bytes() const { return size_in_bytes(tree); }
    uint64_t access(uint64_t i) const { return tree[i]; }
    uint64_t rank(uint64_t symbol, uint64_t i) const { return tree.rank(i + 1, symbol); }
    uint64_t select(uint64_t symbol, uint64_t j) const { return tree.select(j, symbol); }
};

static uint64_t cpu_nanos() {
    timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

template <class Query>
static void time_queries(const std::vector<uint32_t>& pairs, Query query) {
    uint64_t sum = 0;
    uint64_t start = cpu_nanos();
    for (size_t i = 0; i < pairs.size(); i += 2) sum += query(pairs[i], pairs[i + 1]);
    uint64_t nanos = cpu_nanos() - start;
    std::cout << nanos << ' ' << sum << std::endl;
}

using Runner = std::function<void(const std::string&, const std::vector<uint32_t>&)>;

// A Peer is made from the symbols, and has bytes, access, rank and select.
template <class Peer>
static Runner build(const int_vector<>& symbols) {
    auto owner = std::make_shared<Peer>(symbols);
    std::cout << 8 * owner->bytes() << std::endl;
    return [owner](const std::string& query, const std::vector<uint32_t>& pairs) {
        const Peer& peer = *owner;
        if (query == "access") time_queries(pairs, [&](uint64_t, uint64_t i) { return peer.access(i); });
        else if (query == "rank") time_queries(pairs, [&](uint64_t s, uint64_t i) { return peer.rank(s, i); });
        else time_queries(pairs, [&](uint64_t s, uint64_t j) { return peer.select(s, j); });
    };
}

static const std::map<std::string, Runner (*)(const int_vector<>&)> PEERS = {
    {"v5+mcl", build<Bitmap<rank_support_v5<>>>},
    {"v+mcl", build<Bitmap<rank_support_v<>>>},
    {"wt_int", build<String<wt_int<>>>},
    {"wt_huff", build<String<wt_huff<>, 8>>},
    {"wt_huff_int", build<String<wt_huff_int<>>>},
    {"wm_int", build<String<wm_int<>>>},
};

int main() {
    std::map<std::string, Runner> built;
    for (std::string command, name, query, file; std::cin >> command >> name;) {
        if (command == "run") std::cin >> query;
        std::getline(std::cin >> std::ws, file);
        int_vector<> values = read_values(file);
        if (command == "build") built[name] = PEERS.at(name)(values);
        else built.at(name)(query, std::vector<uint32_t>(values.begin(), values.end()));
    }
}
