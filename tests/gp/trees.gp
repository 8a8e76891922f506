\\ Seeded random trees against PARI.

digitsof(M, p, r) = vecsort([Str(Vecrev(liftall(M[i, 1])) % p^r, M[i, 2]) | i <- [1 .. #M~]]);

\\ The last digits of factorpadic are unreliable, so it is asked for many more.
checkfactors(f, p, r) =
{ my(g = f / gcd(f, f'), spare = 20 + valuation(poldisc(g / content(g)) * pollead(g / content(g)), p));
  my(expected = askpari(() -> factorpadic(f, p, r + 2 * spare)), roots = omrootspadic(f, p, r));
  equal(digitsof(omfactorpadic(f, p, r), p, r), digitsof(expected, p, r), [f, p, r]);
  equal(vecsort([lift(z) | z <- roots]),
    vecsort([lift(-polcoef(F, 0) / pollead(F) + O(p^r)) | F <- expected[, 1], poldegree(F) == 1]), [f, p, r]);
}

\\ [e, f, different] of the field of an irreducible F, known to more digits than its discriminant has.
localfield(F, p) =
{ my(K = nfinit([centerlift(F * Mod(1, p^(valuation(poldisc(F), p) + 2))), [p]], 4), [P] = idealprimedec(K, p));
  [P.e, P.f, valuation(K.disc, p) / P.f];
}

checktree(f, p) =
{ my(delta = valuation(poldisc(f), p), digits = 2 * delta + 30, context = [f, p]);
  my(theirs = askpari(() -> [localfield(liftall(F), p) | F <- factorpadic(f, p, digits)[, 1]]), disc = vecsum([v[2] * v[3] | v <- theirs]));
  my(records = omokutsu(f, p), F = [liftall(omlift(f, p, digits, i)) | i <- [1 .. #records]], R = ompairs(f, p)[2]);
  equal(vecsort([[mapget(m, key) | key <- ["e", "f", "different"]] | m <- records]), vecsort(theirs), context);
  equal(omdecomp(f, p), [[mapget(m, "e"), mapget(m, "f")] | m <- records], context);
  equal([omdiscval(f, p), omindex(f, p)], [disc, (delta - disc) / 2], context);
  holds(valuation(vecprod(F) - f, p) >= digits, context);
  for (i = 1, #F,
    my(m = records[i], phi = mapget(m, "approx"), quality = mapget(m, "quality"), basis = omokutsubasis(f, p, i));
    equal(valuation(poldisc(F[i]), p), 2 * mapget(m, "index") + mapget(m, "f") * mapget(m, "different"), context);
    equal([rootvalue(g, F[i], p) | g <- mapget(m, "frame")], mapget(m, "values"), context);
    equal(-valuation(vecprod(apply(pollead, basis)), p), mapget(m, "index"), context);
    holds(vecmin([rootvalue(b, F[i], p) | b <- basis]) >= 0, context);
    holds(quality > mapget(m, "bound") && (quality == oo) == (f % phi == 0), context);
    if (quality != oo && quality < digits, equal(rootvalue(phi, F[i], p), quality, context));
    for (j = 1, #F, if (j != i,
      equal(R[i, j], valuation(polresultant(F[i], F[j]), p), context);
      holds(rootvalue(phi, F[j], p) < quality, context))));
}

setrand(1);
{ for (case = 1, 120,
    my(p = randomprimeof(), f = tangled(p, if (p < 20, 14, 6)), g = subst(f, x, oneof([p, p^3, 1 / p]) * x + random(2)));
    checktree(f, p);
    equal(omdecomp(g / 6, p), omdecomp(f, p), [g, p]);
    equal(omdiscval(g, p), omdiscval(f, p), [g, p]);
    checkfactors(f, p, oneof([1, 3, 20, 90]));
    checkfactors(g * oneof([1, (x + p)^2, (p * x^2 - 1)^3]), p, oneof([1, 2, 30])));
}

\\ Residue towers of height 4, a prime of 386 digits, and many simple factors.
{ my(keys = [x, x^2 + x + 1], f);
  for (level = 1, 3,
    my(key = keys[#keys], n = 2 * poldegree(key), k = 5^level);
    until (issquarefree(f) && omdecomp(f, 2) == [[1, n]], f = key^2 + 2^k * key + 4^k * prod(j = 1, #keys - 1, keys[j] / 2^if (j > 1, 5^(j - 1))) * x^random(3) % key);
    keys = concat(keys, f));
  equal(mapget(omokutsu(f, 2)[1], "depth"), 3, "a tower");
  checktree(f, 2);
}
{ my(p = 2^1279 - 1, f = ((x^2 + 1)^2 + p^3 * x) * (x^2 - 2 * p^2));
  equal(omdecomp(f, p), [[1, 1], [1, 1], [2, 2]], "a large prime");
  checkfactors(f, p, 3);
}
checkfactors(x^64 - 1, 257, 40);
checkfactors(x^90 + smallpoly(90, 1000), 10007, 25);
print("ok");
