\\ The GP binding beside PARI's own functions, on one thread: `make bench-pari`.

LIMIT = 40;

\\ The best time of a call in milliseconds, or 0 if it takes more than LIMIT seconds.
time(job) =
{ my(best = oo, start = getwalltime());
  until (getwalltime() - start > 1500,
    my(t = getwalltime(), calls = 0);
    until (getwalltime() - t >= 100, omclear(); if (type(alarm(LIMIT, job())) == "t_ERROR", return (0)); calls++);
    best = min(best, (getwalltime() - t) / calls));
  best;
}

row(name, ours, theirs) =
{ my(a = time(ours), b = time(theirs), over = if (b, "", "> "));
  printf("| %s | %.2f | %s%.0f | %s%.1f |\n", name, a, over, if (b, b, 1000 * LIMIT), over, if (b, b, 1000 * LIMIT) / a);
}

splitting(name, cases) = row(Str("Splitting, ", name), \
  () -> [omdecomp(c[1], c[2]) | c <- cases], () -> [idealprimedec(nfinit([c[1], [c[2]]], 4), c[2]) | c <- cases]);
factoring(name, cases, r) = row(Str(r, " digits, ", name), \
  () -> [omfactorpadic(c[1], c[2], r) | c <- cases], () -> [factorpadic(c[1], c[2], r) | c <- cases]);
degrees(name, f, p) = row(Str("Splitting, ", name, " (`factormod`)"), () -> omdecomp(f, p), () -> factormod(f, p, 1));

setrand(1);
dense(n, size) = x^n + Polrev(vector(n, i, random([-size, size])));
{ SMALL = vector(2000, i, my(f, squares = []);
    until (#squares, f = dense(3 + i % 6, 6); if (polisirreducible(f), squares = [r[1] | r <- Vec(factor(poldisc(f))~), r[2] > 1]));
    [f, squares[1]]);
}
LARGE = x^1000 + 2^50 * x^50 + 2^60;
familyC(p, k) = ((x^6 + 4 * p * x^3 + 3 * p^2 * x^2 + 4 * p^2)^2 + p^6)^3 + p^k;

print("| Task | montes, ms | PARI, ms | Ratio |\n|---|--:|--:|--:|");
splitting("x^1000 + 2^50 x^50 + 2^60 at 2", [[LARGE, 2]]);
splitting("(x^2 - 2x + 4)^3 + 7^5000 at 7", [[(x^2 - 2 * x + 4)^3 + 7^5000, 7]]);
splitting("2000 fields of degree 3 to 8", SMALL);
degrees("dense degree 1000 at 313", dense(1000, 2^59), 313);
degrees("dense degree 1000 at 2^61 - 1", dense(1000, 2^59), 2^61 - 1);
factoring("x^1000 + 2^50 x^50 + 2^60 at 5", [[LARGE, 5]], 20);
factoring("2000 fields of degree 3 to 8", SMALL, 20);
factoring("dense degree 300 at 10007", [[dense(300, 2^59), 10007]], 200);
factoring("family C(5, 100)", [[familyC(5, 100), 5]], 1000);

familyE(p) =
{ my(A = x^2 + p, B = A^2 + (p - 1) * p^3 * x, C = B^3 + p^11, D = C^3 + p^29 * x * B);
  my(E = D^2 + (p - 1) * p^42 * x * A * C^2, F = E^2 + p^88 * x * C * D, G = F^3 + p^295 * B * D * E);
  G^2 + (p - 1) * p^632 * x * A * B^2 * C^2 * F;
}
E8 = familyE(5);
LIMIT = 300;
row("v(disc) of E(5, 8), of degree 864", () -> ompoldiscval(E8, 5), () -> valuation(poldisc(E8), 5));
