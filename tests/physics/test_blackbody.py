import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import solarkit as sk
from solarkit.physics import blackbody

temperatures = st.floats(3, 1e5)


def around_the_peak(temperature):
    return np.geomspace(100, 3e6, 20_001) / temperature


@given(temperatures)
def test_wien_and_stefan_boltzmann_follow_from_planck(temperature):
    waves = around_the_peak(temperature)
    light = sk.planck(waves, temperature)
    assert waves[light.argmax()] == pytest.approx(sk.wien_peak(temperature), rel=5e-4)
    assert np.trapezoid(light, waves) == pytest.approx(sk.stefan_boltzmann(temperature), rel=1e-4)


def test_the_radiation_constants_are_codatas():
    ours = blackbody.C1, blackbody.C2
    assert ours == pytest.approx((3.741771852e8, 14387.76877), rel=1e-9)


def test_the_books_constants_give_the_printed_equation():
    printed = 3.74e8 / (0.5**5 * (np.exp(14_400 / (0.5 * 5800)) - 1))
    assert sk.planck(0.5, 5800, constants="book") == pytest.approx(printed)
    assert round(100 * (1 - printed / sk.planck(0.5, 5800)), 1) == 0.5


@given(st.floats(0, 1e6), st.floats(1, 1e8))
def test_a_hotter_body_is_never_dimmer(wavelength, temperature):
    assert 0 <= sk.planck(wavelength, temperature) <= sk.planck(wavelength, 1.01 * temperature)


def test_nothing_is_emitted_at_zero_wavelength():
    assert sk.planck(0, [1, 5800, 1e9]).tolist() == [0, 0, 0]


@given(temperatures, st.floats(800, 50_000))
def test_a_share_is_the_area_under_planck(temperature, product):
    waves = np.geomspace(100, product, 5001) / temperature
    share = np.trapezoid(sk.planck(waves, temperature), waves) / sk.stefan_boltzmann(temperature)
    assert blackbody.share_below(waves[-1], temperature) == pytest.approx(share, rel=1e-4)


def test_photons_add_up_to_the_known_total():
    """A blackbody emits 4π ζ(3) k³ T³ / h³c² = 1.5205e15 T³ photons per m² and second."""
    waves = around_the_peak(5800)
    count = np.trapezoid(sk.photon_flux(waves, sk.planck(waves, 5800)), waves)
    assert count == pytest.approx(1.5205e15 * 5800**3, rel=1e-4)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: sk.wien_peak(0), "temperature is 0.*kelvins"),
        (lambda: sk.stefan_boltzmann(-10), "add 273"),
        (lambda: sk.planck(-1, 300), "wavelength is -1.*µm"),
        (lambda: sk.planck(1, 300, "rounded"), "'exact' or 'book'"),
        (lambda: sk.photon_flux(1, -5), "irradiance is -5"),
    ],
)
def test_impossible_input_is_named(call, words):
    with pytest.raises(ValueError, match=words):
        call()
