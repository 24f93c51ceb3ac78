"""An impossible section or sea is refused, with its place and a remedy."""

import pytest
from breakwater.caissons import DRAWN_PERFORATED, DRAWN_SOLID, OWN_FACTORS, PERFORATED, SOLID, varied, written
from support import run

import codecheck
from codecheck.core.errors import InputError

PART, WEIGHT = "breakwater.sections[Trunk].parts", "breakwater.sections[Trunk].weights[Concrete]"
FORCE = "sea.conditions.wave_forces"


@pytest.mark.parametrize(
    ("path", "key", "value", "message"),
    [
        (SOLID, "breakwater.sections.crest_level", "-7 m", "must be below crest_level"),
        (SOLID, "breakwater.sections.seabed_level", "9.5 m", "must be at or below base_level"),
        (SOLID, "breakwater.sections.armour_level", "-7 m", "must be at or below armour_level"),
        (SOLID, "breakwater.sections.seabed_slope", "100", "must not be more than 1"),
        (SOLID, "breakwater.sections.chamber_width", "4 m", "only a perforated caisson has this"),
        (SOLID, "breakwater.sections.buoyancy_arm", "16 m", "beyond the base"),
        (SOLID, f"{WEIGHT}.arm", "15.1 m", "beyond the base, which is 15 m wide"),
        (SOLID, f"{WEIGHT}.weight_per_caisson", "5 MN", 'give either "weight"'),
        (SOLID, "breakwater.sections.foot_block_width", "9 m", "more than berm_width"),
        (OWN_FACTORS, f"{FORCE}[2].horizontal", "640 kN/m", "give it a minus sign"),
        (OWN_FACTORS, f"{FORCE}[1].horizontal", "-1700 kN/m", "remove the minus sign"),
        (SOLID, "sea.water_density", "1.03 kg/m3", "check the unit"),
        (SOLID, "sea.water_unit_weight", "10.1 kN/m3", "keep one of the two"),
        (SOLID, "sea.conditions.maximum_height", "5 m", "less than the significant height"),
        (SOLID, "sea.conditions.direction", "-120 deg", "between -90 and 90"),
        (PERFORATED, "breakwater.sections.effective_width", "25 m", "more than the caisson's width"),
        (PERFORATED, "breakwater.sections.chamber_width", "6 m", "less than the body behind"),
        (PERFORATED, "breakwater.sections.base_level", "-20 m", "make this 13.5 m"),
        (PERFORATED, "sea.conditions.wave_forces.horizontal", "0 kN/m", "this is zero"),
        (PERFORATED, "sea.conditions.wave_forces.section", "Donghae", 'there is no section "Donghae"'),
        (DRAWN_PERFORATED, "breakwater.sections.chamber_width", "22 m", "narrower than the caisson"),
        (DRAWN_PERFORATED, "breakwater.sections.chamber_depth", "16 m", "between the base and the crest"),
        (DRAWN_PERFORATED, "breakwater.sections.slit_bottom_level", "-7 m", "below the chamber's floor"),
        (DRAWN_SOLID, f"{PART}[Sand fill].share", "90 %", 'overlaps "Partitions"'),
        (DRAWN_SOLID, f"{PART}[Cap].bottom", "2.4 m", "overlaps"),
        (DRAWN_SOLID, f"{PART}[Cap].top", "2 m", "the top must be above the bottom"),
        (DRAWN_SOLID, f"{PART}[Cap].width", "20 m", "outside the base, x = 0 to 21 m"),
        (DRAWN_SOLID, f"{PART}[Cap].material", "fill", '"unit_weight" is missing'),
        (DRAWN_SOLID, f"{PART}[Parapet].x", "1 m", "give either"),
        (DRAWN_SOLID, f"{PART}[Parapet].corners[3].level", "7 m", "above crest_level"),
        (DRAWN_SOLID, f"{PART}[Parapet].corners[3].x", "14 m", "crosses itself"),
        (DRAWN_SOLID, "breakwater.sections.crest_level", "7 m", "no part reaches this level"),
        (DRAWN_SOLID, "breakwater.sections.sea_toe", "3 m", "must span the base"),
        (DRAWN_SOLID, "breakwater.sections.footing_volume", "2 m3/m", "the parts already give this"),
        (DRAWN_SOLID, "breakwater.sections.subsoil.top_level", "-17 m", "must start at seabed_level"),
    ],
)
def test_what_cannot_be_built_is_refused(path, key, value, message):
    with pytest.raises(InputError, match=message):
        codecheck.load(path, {key: value})


def test_a_weight_per_caisson_needs_the_caissons_length(tmp_path):
    weights = [{"name": "All", "material": "fill", "weight_per_caisson": "60 MN", "arm": "7 m"}]
    outcome = run("check", written(tmp_path, varied(SOLID, {"weights": weights})))
    assert outcome.status == 2
    assert "project.yaml:" in outcome.err and '"caisson_length"; add it' in outcome.err
