"""Prints what PROJ makes of EPSG's current `systems` or `operations`, one JSON object to a line."""
import json
import math
import sys
import warnings

from pyproj import CRS, Transformer
from pyproj.crs import CoordinateOperation
from pyproj.database import get_codes
from pyproj.exceptions import ProjError

warnings.simplefilter("ignore")
SHARES = (0.001, 0.3, 0.6, 0.999)
EPOCH = 2026.5


def north_first(crs):
    first, second = crs.axis_info[:2]
    if first.direction == second.direction:
        return first.name == "Northing"
    return first.direction in ("north", "south")


def notations(crs):
    for name in ("WKT1_GDAL", "WKT1_ESRI", "WKT2_2019", "PROJ", "PROJJSON"):
        try:
            yield name, crs.to_proj4() if name == "PROJ" else crs.to_json() if name == "PROJJSON" else crs.to_wkt(name)
        except ProjError:
            pass


def degree_in(crs):
    return math.radians(1) / crs.axis_info[0].unit_conversion_factor


def in_axes(crs, lat, lon):
    return [angle * degree_in(crs) for angle in ((lat, lon) if north_first(crs) else (lon, lat))]


def places(area, crs):
    """In degrees from the system's prime meridian."""
    meridian = math.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)
    west, south, east, north = area.bounds
    width = east - west + 360 * (east < west)
    return [
        (south + up * (north - south), (west + across * width - meridian + 180) % 360 - 180)
        for up in SHARES
        for across in SHARES
    ]


def points(crs):
    """Latitude, longitude, easting and northing, across the area of use. None if PROJ lacks the method."""
    base = crs.geodetic_crs
    try:
        project = Transformer.from_crs(base, crs).transform
    except ProjError:
        return None
    rows = []
    for lat, lon in places(crs.area_of_use, base):
        image = project(*in_axes(base, lat, lon))
        if all(map(math.isfinite, image)):
            rows.append([lat, lon, *(image[::-1] if north_first(crs) else image)])
    return rows


def systems():
    for code in get_codes("EPSG", "PROJECTED_CRS"):
        crs = CRS.from_epsg(code)
        yield {
            "code": int(code),
            "base": crs.geodetic_crs.to_json_dict()["id"]["code"],
            "metres": crs.axis_info[0].unit_conversion_factor,
            "points": points(crs),
            "notations": dict(notations(crs)),
        }


def operations():
    """Those that need no grid, on one position each: in ECEF, or as latitude and longitude."""
    for code in get_codes("EPSG", "TRANSFORMATION"):
        operation = CoordinateOperation.from_epsg(code)
        parts = operation.to_json_dict()
        if "target_crs" not in parts:
            continue
        source, target = (CRS.from_json_dict(parts[end]) for end in ("source_crs", "target_crs"))
        is_geodetic = all(crs.type_name in ("Geographic 2D CRS", "Geocentric CRS") for crs in (source, target))
        if not is_geodetic or operation.grids or not operation.is_instantiable:
            continue
        shift = Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:EPSG::{code}").transform
        lat, lon = places(operation.area_of_use, source)[6]
        if source.is_geocentric:
            given = Transformer.from_crs(4979, 4978).transform(lat, lon, 0)
            given, result = (dict(zip("xyz", xyz)) for xyz in (given, shift(*given, EPOCH)))
        else:
            angles = [angle / degree_in(target) for angle in shift(*in_axes(source, lat, lon), 0, EPOCH)[:2]]
            given, result = {"lat": lat, "lon": lon}, dict(zip(("lat", "lon"), angles[:: 1 if north_first(target) else -1]))
        yield {
            "code": int(code),
            "method": operation.method_name,
            "from": source.to_json_dict()["id"]["code"],
            "to": target.to_json_dict()["id"]["code"],
            "epoch": EPOCH,
            "given": given,
            "result": result,
        }


for item in {"systems": systems, "operations": operations}[sys.argv[1]]():
    print(json.dumps(item))
