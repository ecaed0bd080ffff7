"""sigsheet"""
